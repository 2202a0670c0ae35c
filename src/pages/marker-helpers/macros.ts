import { InputError } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import { didYouMean } from '../../text/suggest.js'
import type { Call } from '../call.js'

export type MacroKind = 'MACRO' | 'TABLE-MACRO'

/** The definitions of a build, by their kind and then their name. */
const definitions = (): Record<string, Map<string, Call[]>> => ({ MACRO: new Map(), 'TABLE-MACRO': new Map() })

export function defineMacro(call: Call): void {
  if (!call.argument) throw new InputError(`The marker %${call.name} needs a name.`)
  const byName = call.build.shared(definitions)[call.name]
  if (!byName?.get(call.argument)?.push(call)) byName?.set(call.argument, [call])
}

/** The text of the macro that a call names: the nearest above it in its file, else one of its page, else any. */
export function findMacro(kind: MacroKind, { argument: name, build, location, page }: Call): string {
  const byName = build.shared(definitions)[kind]
  const all = byName?.get(name) ?? []
  const found =
    all.findLast(({ location: { file, line } }) => file === location.file && line <= location.line) ??
    all.find((definition) => definition.page === page) ??
    all[0]
  if (found) return found.body
  throw new InputError(`There is no %${kind} named "${name}".`, location, didYouMean(name, byName?.keys() ?? []))
}

/** The number of expansions that one use of each macro leads to, by the macro's text. */
const createUseCounts = (): Map<string, number> => new Map()

/**
 * Refuses a macro whose uses of others multiply past the page's limit, before any is made. This count is a quick first
 * check that sees only the names which are written out. The page counts every real expansion.
 */
export function refuseIfExplosive(macro: string, { build }: Call): void {
  const counts = build.shared(createUseCounts)
  const countOf = (text: string, depth: number): number => {
    let count = counts.get(text)
    if (count !== undefined || depth > LIMITS.nesting) return count ?? 0
    count = 1
    counts.set(text, count)
    for (const [, name = ''] of text.matchAll(/^ {0,3}%USE-MACRO:?[ \t](.*)/gm)) {
      const [only, other] = build.shared(definitions).MACRO?.get(name.trim()) ?? []
      if (only && !other) count += countOf(only.body, depth + 1)
    }
    counts.set(text, count)
    return count
  }
  if (countOf(macro, 0) <= LIMITS.expansions) return
  throw new InputError(`Macros and components go past the limit of ${LIMITS.expansions} uses on a page.`)
}

/** Puts values in place of `$1`, `$2` and so on. `missing` gives the text for one that has no value. */
export function fill(template: string, values: readonly string[], missing: (typed: string) => string): string {
  let size = template.length
  return template.replace(/\$([1-9]\d*)/g, (typed, number: string) => {
    const value = values[Number(number) - 1] ?? missing(typed)
    size += value.length
    if (size <= LIMITS.expandedBytes) return value
    throw new InputError(`The macro makes more than the limit of ${LIMITS.expandedBytes / 2 ** 20} MiB.`)
  })
}
