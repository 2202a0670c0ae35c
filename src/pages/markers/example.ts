import path from 'node:path'
import { InputError } from '../../diagnostics/diagnostic.js'
import type { ModuleSyntax } from '../../module-syntax/dependency.js'
import { type Rename, renameSpecifier, specifiersIn } from '../../module-syntax/specifiers.js'
import { exampleRegions } from '../../text/example-text.js'
import { namedParts, splitPartName } from '../../text/named-parts.js'
import { didYouMean } from '../../text/suggest.js'
import { commaList } from '../../text/text.js'
import type { Call } from '../call.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { defineMarker } from '../marker.js'
import { codeBlock } from '../marker-helpers/code-block.js'

/** The `=>` of a rename, and the other arrows that people or their editors type in its place. */
const ARROW = /[=-]>|[→⇒]/

interface Request {
  readonly file: string
  readonly rename?: Rename
  readonly language?: string
  readonly syntax?: ModuleSyntax
}

/** `%EXAMPLE: path, from => to, lang%` and `<example as from to lang>path</example>`: a file, or `path#part`, in a fence. */
export default defineMarker({
  async render(call) {
    const { file, rename, language, syntax } = call.form === 'tag' ? tagRequest(call) : percentRequest(call)
    if (!file) throw new InputError('The example needs the path of a file.')
    const { meant, file: found, part } = fileAndPart(call, file)
    if (!found && holdsProse(call)) {
      call.job.warn('This <example> is left as HTML, since it holds no path.', call.location)
      return `<example>${call.body}</example>`
    }
    const source = call.job.read(found ?? meant, call.location)
    const text = syntax
      ? (await import('../../module-syntax/convert.js')).convertModuleSyntax(call.job, source, syntax, rename)
      : source.text
    const code = part === undefined ? exampleRegions(text, '\n\n') : partOf(text, part, source.path)
    if (rename) warnOfSlip(call, code, rename)
    return codeBlock(call, rename ? renameSpecifier(code, rename) : code, language ?? languageOf(source.path))
  },
})

/** Reads `path#name`. A file that has the `#` in its own name comes first. */
function fileAndPart(call: Call, typed: string): { meant: string; file?: string; part?: string } {
  const whole = call.resolveScript(typed)
  const [file, part] = splitPartName(typed)
  return whole.file || !file ? whole : { ...call.resolveScript(file), part }
}

function partOf(text: string, name: string, file: string): string {
  const { texts, unclosed } = namedParts(text)
  const line = unclosed.get(name)
  if (line) throw new InputError(`The part "${name}" has no #endregion.`, { file, line, column: 1 })
  const part = texts.get(name)
  if (part !== undefined) return part
  const hint = didYouMean(name, texts.keys()) ?? `Put it between the comments "#region ${name}" and "#endregion".`
  throw new InputError(`There is no part "${name}" in ${file}.`, undefined, hint)
}

/** `<example>` was plain HTML to documentary 1, so a tag around a sentence is not taken for a wrong path. */
function holdsProse({ form, attributes, body }: Call): boolean {
  return form === 'tag' && !attributes.size && /\s/.test(body.trim()) && !/^.*[\\/.]\w+$/.test(body.trim())
}

function percentRequest({ argument }: Call): Request {
  const [file = '', ...rest] = commaList(argument)
  const renames = rest.filter((part) => ARROW.test(part))
  // A language may have options, with commas of their own.
  const language = rest.filter((part) => !ARROW.test(part)).join(', ') || undefined
  if (!renames.length) return { file, language }
  const [from, to, ...others] = renames.flatMap((part) => part.split('=>').map((side) => side.trim()))
  if (from && to && !others.length && renames.length === 1) return { file, rename: { from, to }, language }
  throw new InputError('This is not of the form %EXAMPLE: path, from => to, language%.')
}

function tagRequest(call: Call): Request {
  call.expect(DESCRIPTIONS.example.attributes)
  const [syntax, from, to] = [call.text('as'), call.text('from'), call.text('to')]
  if (syntax !== undefined && syntax !== 'cjs' && syntax !== 'esm') {
    throw new InputError(`An example can be shown as "cjs" or as "esm", but not as "${syntax}".`)
  }
  if (!from !== !to) throw new InputError('The attributes "from" and "to" go together.')
  return { file: call.body.trim(), rename: from && to ? { from, to } : undefined, language: call.text('lang'), syntax }
}

/** The fence's language for a file. `mjs` and `cts` become `js` and `ts`, since few highlighters know them. */
function languageOf(file: string): string {
  const extension = path.posix.extname(file).slice(1).toLowerCase()
  return extension === 'md' ? 'markdown' : extension.replace(/^[cm](?=[jt]s$)/, '')
}

/** Warns of a rename that matches no import but nearly matches one, since readers would see the path unchanged. */
function warnOfSlip(call: Call, code: string, { from }: Rename): void {
  const specifiers = specifiersIn(code)
  if (specifiers.includes(from)) return
  const longer = specifiers.find((specifier) => specifier.replace(/(\/index)?\.\w+$|\/$/, '') === from)
  const hint = longer ? `Did you mean "${longer}"?` : didYouMean(from, specifiers)
  if (hint) call.job.warn(`The example does not import "${from}", so nothing is renamed.`, call.location, hint)
}
