import { rangeOf } from '../../babel/nodes.js'
import type { Location } from '../../diagnostics/diagnostic.js'
import { inPlaceOf } from '../../fork/compile/in-place-of.js'
import { type Edit, splice } from '../../text/splice.js'
import { lineStarts, type ScriptKind, scriptKindOf } from '../fence.js'
import { type Import, type ImportKind, requestIn } from './imports.js'
import type { Chain, FenceScript } from './script.js'

/** The text of a program, with the place in a page that each of its lines comes from. */
export interface Listing {
  readonly text: string
  readonly origins: readonly (Location | null)[]
}

export interface ListingOptions {
  /** What to write in place of a specifier. */
  readonly redirect: (specifier: string, request: ImportKind) => string
  /** Lines that come before all the code: imports first, and then other statements. */
  readonly head: readonly (string | { readonly text: string; readonly origin: Location })[]
  readonly editsOf?: (script: FenceScript) => Edit[]
}

/** What the scripts of a chain need from outside it. */
export interface Needs {
  /** Their own `import` statements, and the imports of earlier fences that they use. */
  readonly imports: readonly Import[]
  /** The variables that neither they nor those imports declare. */
  readonly unbound: readonly string[]
}

export function needsOf(chain: Chain): Needs {
  const imports = new Map<string, Import>()
  const [declared, unbound] = [new Set<string>(), new Set<string>()]
  for (const script of chain) {
    const borrowed = script.borrowed.filter(({ name }) => !declared.has(name))
    for (const one of [...borrowed, ...script.imports.filter(({ isStatic }) => isStatic)]) {
      imports.set(one.name || one.specifier, one)
    }
    for (const name of [...script.declared, ...borrowed.map((one) => one.name)]) declared.add(name)
    for (const name of script.free.values) if (!declared.has(name)) unbound.add(name)
  }
  return { imports: [...imports.values()], unbound: [...unbound] }
}

/** The kind of script that can hold all the code of a chain. */
export function scriptKindOfChain(chain: Chain): ScriptKind {
  const kinds = chain.map(({ fence }) => scriptKindOf(fence))
  const isTypescript = kinds.some((one) => one?.startsWith('ts')) || needsOf(chain).imports.some(isTyped)
  const hasJsx = chain.some(({ nodes }) => nodes.some(({ type }) => type.startsWith('JSX')))
  if (isTypescript) return hasJsx ? 'tsx' : 'ts'
  return hasJsx ? 'jsx' : kinds.includes('mjs') ? 'mjs' : 'js'
}

function isTyped({ isTypescript, before }: Import): boolean {
  return isTypescript && /\btype |:/.test(before)
}

/** Joins the scripts of a chain into one program, with all its imports at the top. */
export function listingOf(chain: Chain, { redirect, head, editsOf }: ListingOptions): Listing {
  const lines: [text: string, origin: Location | null][] = []
  const add = (text: string, originOf: (index: number) => Location | null | undefined = () => null): void => {
    for (const [index, line] of text.split('\n').entries()) lines.push([line, originOf(index) ?? null])
  }
  const addImport = ({ before, specifier, request, after, location }: Import): void =>
    add(`${before}${JSON.stringify(redirect(specifier, request))}${after};`, () => location)
  const { imports, unbound } = needsOf(chain)
  imports.filter(({ isStatic }) => isStatic).forEach(addImport)
  for (const line of head) {
    if (typeof line === 'string') add(line)
    else add(line.text, () => line.origin)
  }
  imports.filter(({ isStatic }) => !isStatic).forEach(addImport)
  const taken = new Set([...imports.map(({ name }) => name), ...unbound])
  let blocks = 0
  for (const script of chain) {
    const imported = script.imports.flatMap(({ isStatic, name }) => (isStatic ? name : []))
    // A fence that continues another may declare a name again, as at a prompt.
    const redeclares = script.declared.some((name) => taken.has(name) && !imported.includes(name))
    add(redeclares ? ';{' : ';')
    blocks += Number(redeclares)
    const starts = lineStarts(script.fence)
    const code = splice(script.fence.code, [...(editsOf?.(script) ?? []), ...importEdits(script, redirect)])
    add(code.replace(/^#!/, '//'), (index) => starts[index])
    for (const name of script.declared) taken.add(name)
  }
  add('}'.repeat(blocks))
  return { text: lines.map(([text]) => text).join('\n'), origins: lines.map(([, origin]) => origin) }
}

/** Blanks the `import` statements, which have moved to the top, and redirects the other specifiers. */
function importEdits({ fence, nodes }: FenceScript, redirect: ListingOptions['redirect']): Edit[] {
  return nodes.flatMap((node) => {
    if (node.type === 'ImportDeclaration') return inPlaceOf(fence.code, rangeOf(node), ';')
    const isReexport = node.type === 'ExportAllDeclaration' || node.type === 'ExportNamedDeclaration'
    const [source, request] = isReexport ? [node.source, 'import' as const] : (requestIn(node) ?? [])
    return source && request ? { ...rangeOf(source), text: JSON.stringify(redirect(source.value, request)) } : []
  })
}
