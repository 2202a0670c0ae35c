import { InputError } from '../../diagnostics/diagnostic.js'
import { argumentsTable, claimAnchors } from '../../emit/arguments/table.js'
import { type Program, subprogram } from '../../model/program.js'
import { readProgram } from '../../validate/arguments/read-program.js'
import { warningsOnly } from '../../validate/arguments/reporter.js'
import type { Call } from '../call.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { defineMarker } from '../marker.js'

/** `<argufy>file</argufy>`: the table of a program's arguments, or of those of one `command`. */
export default defineMarker({
  prepare(call) {
    const program = programOf(call)
    const hasAnchors = program && call.options.style !== 'modern'
    return { program, anchors: hasAnchors && claimAnchors(program, (wanted) => call.host.anchors.claim(wanted)) }
  },
  async render(call, { program, anchors }) {
    if (!program) return `<argufy>${call.body}</argufy>`
    if (anchors) return argumentsTable(call.job, program, anchors)
    return (await import('../../emit/arguments/modern-markdown.js')).argumentsSections(call.job, program)
  },
})

function programOf(call: Call): Program | undefined {
  call.expect(DESCRIPTIONS.argufy.attributes)
  const written = call.body.trim()
  if (!written) throw new InputError('<argufy> needs the path of an arguments schema.')
  const file = call.resolve(written)
  // The schema is read in a job of its own, so that another marker's error does not withhold the table under --keep-going.
  const program = call.job.once(`program ${file}`, (reader) =>
    readProgram(reader, [file], call.location, warningsOnly(reader)),
  )
  const command = call.text('command')
  return program && command ? subprogram(program, command, call.location) : program
}
