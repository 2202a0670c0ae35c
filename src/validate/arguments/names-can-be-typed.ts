import { allArguments, type Program, scopesOf } from '../../model/program.js'
import type { Location } from '../../source/diagnostic.js'
import type { Job } from '../../source/job.js'

/** Each name must reach the parser as one word, and be told from a flag and from its value. */
export function namesCanBeTyped(job: Job, program: Program): void {
  const check = (what: string, name: string, location: Location, forbidden = /[\s=]/): void => {
    const [character] = name.match(forbidden) ?? []
    if (name.startsWith('-')) {
      job.error(`The ${what} "${name}" begins with a dash.`, location, 'Write it without dashes.')
    } else if (character) {
      job.error(
        `The ${what} "${name}" cannot be typed: it has ${character === '=' ? '"="' : 'a space'} in it.`,
        location,
      )
    } else if (name === '__proto__') {
      job.error(`The ${what} "${name}" is reserved.`, location)
    }
  }
  for (const { name, short, positional, location } of allArguments(program)) {
    check('name', name, location, positional ? /[=\n]/ : undefined)
    if (short) check('short', short, location)
  }
  for (const { command } of scopesOf(program)) {
    for (const { name, location } of command.commands) check('command', name, location, /\s/)
  }
}
