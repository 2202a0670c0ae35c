import displayWidth from '../../argv/display-width.ts?source'
import wrap from '../../argv/wrap.ts?source'
import type { Job } from '../../job/job.js'
import { type Program, scopesOf } from '../../model/program.js'
import { quotedInCode } from '../../model/type-expression/literals.js'
import { comment, type ModuleWriter } from './dialect.js'
import { modernHelp } from './help.js'
import { literal, RawCode } from './literal.js'
import { sourceIn } from './runtime.js'
import type { Settings } from './settings.js'
import { shownScope } from './shown.js'
import { classicHelp } from './usage.js'

/** The part of a parser that holds its help. */
export interface HelpExports {
  /** Writes the texts, which need no command line. */
  writeTexts(): void
  /** Writes `usage`, if it depends on the command line that the module has read. */
  writeUsage(): void
  /** The code that gives the help to print, for the command that some other code gives. */
  printed(command: string): string
}

export function helpExports(job: Job, module: ModuleWriter, program: Program, settings: Settings): HelpExports {
  const write = settings.style === 'modern' ? modernHelp : classicHelp
  const texts = new Map(
    scopesOf(program).map((scope) => [scope.path.join(' '), write(job, program, shownScope(scope))]),
  )
  return (settings.style === 'modern' ? wrappedExports : fixedExports)(module, texts, program, settings)
}

type Texts = ReadonlyMap<string, string>

const ABOUT_USAGES = comment('The help text of each command.')

function aboutUsage(texts: Texts, { pure }: Settings): string {
  if (texts.size === 1) return comment('The help text.')
  return comment(pure ? 'The help text of the program.' : 'The help text of the command that was given.')
}

function fixedExports(module: ModuleWriter, texts: Texts, _: Program, settings: Settings): HelpExports {
  const about = aboutUsage(texts, settings)
  if (texts.size === 1) {
    const writeTexts = () => module.export('usage', `const usage = ${linesOf(texts.get('')).text}`, about)
    return { writeTexts, writeUsage: () => {}, printed: () => 'usage' }
  }
  return {
    writeTexts: () => module.export('usages', `const usages = ${textsLiteral(texts)}`, ABOUT_USAGES),
    writeUsage: () => module.export('usage', `const usage = usages[${settings.pure ? "''" : "command || ''"}]`, about),
    printed: (command) => `usages[${command}${module.typed(' as keyof typeof usages')}]`,
  }
}

function wrappedExports(module: ModuleWriter, texts: Texts, program: Program, settings: Settings): HelpExports {
  const terminal = `process${module.key('stdout')}${module.key('columns')}`
  const writeTexts = (): void => {
    const isAscii = [...texts.values()].every((text) => /^[\t\n -~]*$/.test(text))
    const plainWidth = `function displayWidth(text${module.typed(': string')})${module.typed(': number')} {\n  return text.length\n}`
    module.add(isAscii ? plainWidth : sourceIn(module.dialect, displayWidth), sourceIn(module.dialect, wrap))
    module.add(`const helpSources${module.typed(': Record<string, string>')} = ${textsLiteral(texts)}`)
    module.export(
      'helpText',
      `function helpText(command = '', columns = 80)${module.typed(': string')} {
  return wrapHelp(helpSources[command] || '', columns || 80)
}`,
      comment('The help text of a command, or of the program, wrapped to a width.'),
    )
    if (texts.size === 1) return
    // Getters spare each run the wrapping of texts that it will not print.
    const getters = [...texts.keys()]
      .map(quotedInCode)
      .map((key) => `  get ${key}() {\n    return helpText(${key})\n  },\n`)
    module.export('usages', `const usages = {\n${getters.join('')}}`, ABOUT_USAGES)
  }
  const writeUsage = (): void => {
    // Asking for the terminal's width takes milliseconds, so it waits until the program is about to print its help.
    const printsOwn = program.arguments.some(({ name, action }) => name === 'help' && !action)
    const call = settings.pure ? '' : `command${printsOwn ? `, _help ? ${terminal} : 80` : ''}`
    module.export('usage', `const usage = helpText(${call})`, aboutUsage(texts, settings))
  }
  return { writeTexts, writeUsage, printed: (command) => `helpText(${command}, ${terminal})` }
}

function textsLiteral(texts: Texts): string {
  return literal(new Map([...texts].map(([command, text]) => [command, linesOf(text)])))
}

function linesOf(text = ''): RawCode {
  const lines = text.split('\n').map((line) => `  ${quotedInCode(line)},\n`)
  return new RawCode(`[\n${lines.join('')}].join('\\n')`)
}
