import { LIMITS } from '../diagnostics/limits.js'
import { externName } from '../emit/externs/index.js'
import { SUPPRESS_TAG } from '../emit/jsdoc/typedefs.js'
import type { TypesSchema } from '../model/types.js'
import { endOfMatch } from '../text/text.js'
import { lineEndAt } from './comments.js'

/** A comment on lines of its own, with the extern declaration under it if there is one. */
interface Item {
  /** The end of the line before it. */
  readonly start: number
  readonly end: number
  readonly comment: string
  readonly declared?: string
}

const LINE_BREAK = /\r\n?|\n/y
/** Matches into the last line of a statement that a formatter has wrapped: its indented lines, and a closing bracket. */
const WRAPPED = /.*[=({[](?:\r?\n[ \t]+.*)+(?:\r?\n[)}\]])?/y
const TYPEDEF_COMMENT = /^\/\*\*[\s*]*@(?:typedef|suppress|template)\b/

/**
 * Finds the ranges under a marker that an earlier run generated. The block ends at a blank line or at the author's
 * code. A declaration of a name that is not in the schema may stand inside the block, and is kept.
 */
export function generatedRanges(
  source: string,
  markerEnd: number,
  schema: TypesSchema,
  isClosure: boolean,
): { start: number; end: number }[] {
  const first = itemAfter(source, markerEnd)
  if (!first) return []
  const names = namesOf(schema)
  const ranges: Item[] = []
  let isExpected = true
  for (let item: Item | undefined = first; item; item = itemAfter(source, item.end)) {
    const { comment, declared } = item
    const isEmbed = comment.startsWith('/* typal-embed ')
    if (declared) {
      if (isOwnName(declared, names)) ranges.push(item)
    } else if (isEmbed || isGeneratedTypedef(comment, isExpected, names)) {
      ranges.push(item)
    } else break
    isExpected = isEmbed || (isClosure && !declared && !comment.includes(SUPPRESS_TAG))
  }
  return ranges
}

/**
 * Whether a typedef comment was generated. One is expected right under the marker, and several in Closure mode. Any
 * other counts only if it has the suppress tag or names a type of the schema, so that the author's own are kept.
 */
function isGeneratedTypedef(comment: string, isExpected: boolean, names: ReadonlySet<string>): boolean {
  if (!TYPEDEF_COMMENT.test(comment) || !comment.includes('@typedef') || /^ \* @(?:param|callback) /m.test(comment))
    return false
  // typal always breaks the line after `/**`, so a comment without that break is judged by its name alone.
  if (/^\/\*\*[ \t]*[\r\n]/.test(comment) && (isExpected || comment.includes(SUPPRESS_TAG))) return true
  const [, name = ''] = /^(?: |\/\*)\* @typedef \{.*?\} \$?([\p{ID_Continue}$.]+)(?: |\r?$)/mu.exec(comment) ?? []
  return isOwnName(name, names)
}

function isOwnName(name: string, names: ReadonlySet<string>): boolean {
  return name.split('.', LIMITS.nesting).some((_, index, parts) => names.has(parts.slice(0, index + 1).join('.')))
}

function namesOf(root: TypesSchema): Set<string> {
  const schemas = new Set([root])
  for (const { embeds } of schemas) for (const { schema } of embeds) schemas.add(schema)
  return new Set(
    [...schemas].flatMap(({ namespace, types, imports, reexports = [] }) => [
      ...(namespace?.split('.', 1) ?? []),
      ...types.flatMap((type) => [type.name, externName(type)]),
      ...imports.map(({ fullName }) => fullName),
      ...reexports.flatMap(({ name }) => name ?? []),
    ]),
  )
}

function itemAfter(source: string, start: number): Item | undefined {
  const opening = nextLine(source, start)
  if (opening === undefined || !source.startsWith('/*', opening)) return undefined
  const close = source.indexOf('*/', opening + 2) + 2
  const end = lineEndAt(source, close)
  if (close < opening || source.slice(close, end).trim()) return undefined
  const comment = source.slice(opening, close)
  const below = comment.startsWith('/**') && !namesATypedef(comment) ? nextLine(source, end) : undefined
  if (below === undefined) return { start, end, comment }
  const belowEnd = lineEndAt(source, endOfMatch(WRAPPED, source, below) ?? below)
  const declared = nameDeclaredBy(asGenerated(source.slice(below, belowEnd), comment))
  if (declared) return { start, end: belowEnd, comment, declared }
  return comment.includes('@typedef') ? undefined : { start, end, comment }
}

function nameDeclaredBy(statement: string): string | undefined {
  const declaration =
    /^(?:var )?([\p{ID_Start}_$][\p{ID_Continue}$.]*)(?:\["(?:[^"\\]|\\.)*"\]|[-,][\w,-]+)?(?: = (?:\{\}|\{ (?:[\w$]+|'.*'): .* \}|function ?\([^(){}]*\) \{\}))?;?[ \t]*$/u
  return declaration.exec(statement)?.[1]
}

/** Undoes what Prettier does to a declaration: its line breaks, its quotes and its spacing of an enum's values. */
function asGenerated(statement: string, comment: string): string {
  const line = statement.replace(/\[\s*(['"])((?:\\.|(?!\1)[^\\])*)\1\s*\]/, '["key"]').replace(/\r?\n[ \t]*/g, ' ')
  return comment.includes('@enum') ? line.replace(/ = \{.*\}/, ' = {}') : line
}

/** `@typedef {T} Name` stands alone, whereas Closure's `@typedef {T}` annotates the line under it. */
function namesATypedef(comment: string): boolean {
  return comment.includes('@typedef') && !/@typedef \{.*\}\s*\*\/$/.test(comment.slice(comment.lastIndexOf('@typedef')))
}

function nextLine(source: string, lineEnd: number): number | undefined {
  return endOfMatch(LINE_BREAK, source, lineEnd)
}
