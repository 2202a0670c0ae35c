import { isBuiltin } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { endOf, rangeOf, startOf } from '../../babel/nodes.js'
import type { Location } from '../../diagnostics/diagnostic.js'
import { Survey } from '../../fork/compile/survey.js'
import { COMMONJS_NAMES } from '../../fork/compile/to-commonjs.js'
import type { Workspace } from '../../job/workspace.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { isRelative } from '../../resolve/paths.js'
import { resolveImport } from '../../resolve/resolve-import.js'
import { ownFile } from '../../runtime/own-package.js'
import { type Edit, insertion } from '../../text/splice.js'
import { type Expectation, statedError } from '../expectation.js'
import { locate, timeoutOf } from '../fence.js'
import type { OwnPackage } from '../own-package.js'
import { type Check, PROBE } from '../probe/protocol.js'
import type { Import, ImportKind } from './imports.js'
import { type Listing, type ListingOptions, listingOf, needsOf, scriptKindOfChain } from './listing.js'
import { probeEdits } from './probe-edits.js'
import type { Chain, FenceScript } from './script.js'

/** The program that runs a chain of fences. Its text does not change when they move within their page. */
export interface FenceProgram extends Listing {
  readonly extension: string
  readonly expectations: readonly Expectation[]
  /** Where its first fence starts. */
  readonly location: Location
  readonly fences: number
  readonly timeoutSeconds?: number
  readonly noCache: boolean
}

const quote = JSON.stringify

/** What a file beside the page would have, where the program has those of its own folder. */
const PAGE_VARIABLES = new Map([
  ['require', 'require'],
  ['__dirname', 'meta.dirname'],
  ['__filename', 'meta.filename'],
])

/** Makes the program for a chain. It is saved in `folder`, and finds its modules as a file beside the page would. */
export function programOf(chain: Chain, own: OwnPackage, workspace: Workspace, folder: string): FenceProgram {
  const { fence } = chain[0]
  const page = workspace.resolve(fence.file)
  const kind = scriptKindOfChain(chain)
  const subjects = chain.flatMap((script) => script.subjects)
  const expectations = subjects.map(({ expectation }) => expectation)
  const { imports, unbound } = needsOf(chain)
  const loans = loansOf(unbound, own, fence.file)
  const requires = unbound.includes('require') || imports.some(({ request }) => request === 'require')
  const isModule =
    loans.imports.length > 0 ||
    imports.some(({ isStatic, request }) => isStatic || request === 'import') ||
    chain.some(hasModuleSyntax)
  const isStrict = chain[0].program.directives.some(({ value }) => value.value === 'use strict')
  const wouldBeStrict = !requires && own.resolver.settings.packageType(page) === 'module'
  const probe = `globalThis.process.getBuiltinModule('node:module').createRequire(${quote(page)})(${quote(ownFile('dist/bundles/probe.cjs'))})`
  const redirect = redirector(own, `${page}.${kind}`, path.join(folder, `program.${kind}`))
  const proofs = proofsOf(imports, redirect)
  const head = [
    ...loans.imports,
    ...proofs.map(({ namespace }) => namespace),
    ...(isStrict || wouldBeStrict ? ["'use strict';"] : []),
    `const ${PROBE} = new (${probe}.Probe)(${quote(page)}, ${quote(expectations.map(checkOf))});`,
    ...[...PAGE_VARIABLES].flatMap(([name, member]) =>
      unbound.includes(name) || (name === 'require' && requires) ? `var ${name} = ${PROBE}.${member};` : [],
    ),
    ...loans.statements,
    ...proofs.map(({ check }) => check),
  ]
  const editsOf = (script: FenceScript): Edit[] => [
    // An outer subject comes later in the fence, and its text must open before that of an inner one.
    ...script.subjects.toReversed().flatMap((one) => probeEdits(script.fence.code, one, subjects.indexOf(one))),
    ...pageEdits(script),
  ]
  const timeouts = chain.flatMap((script) => timeoutOf(script.fence) ?? [])
  return {
    ...listingOf(chain, { head, redirect, editsOf }),
    // CommonJS starts soonest.
    extension: kind === 'js' && !isModule ? 'cjs' : kind,
    expectations,
    location: locate(fence, 0),
    fences: chain.length,
    timeoutSeconds: timeouts.length ? Math.max(...timeouts) : undefined,
    noCache: chain.some((script) => script.fence.flags.includes('nocache')),
  }
}

function hasModuleSyntax({ program }: FenceScript): boolean {
  return program.body.some(({ type }) => type.startsWith('Export')) || new Survey(program).awaits
}

function checkOf({ results }: Expectation): Check {
  const literals = results.map(({ literal }) => literal?.text ?? null)
  return { literals, expectsError: statedError(results[0]) !== undefined }
}

/** The code that takes names from the package's exports. Which of them it has is known only when it runs. */
function loansOf(names: readonly string[], own: OwnPackage, file: string): { imports: string[]; statements: string[] } {
  const modules: string[] = []
  const variableFor = (module: string): string => {
    if (!modules.includes(module)) modules.push(module)
    return `$lender${modules.indexOf(module)}`
  }
  const statements = names.flatMap((name) => {
    const isReserved = ['arguments', 'undefined', 'globalThis', ...COMMONJS_NAMES].includes(name)
    const lenders = isReserved ? [] : own.lendersOf(name, file)
    if (!lenders.length) return []
    const args = `${quote(name)}, [${lenders.map((module) => `[${variableFor(module)}, ${own.isNamesake(name)}]`)}]`
    // To replace a global variable would change it for the package too.
    return name in globalThis ? `let ${name} = ${PROBE}.borrow(${args});` : `${PROBE}.borrowIfExported(${args});`
  })
  const imports = modules.map(
    (module) => `import * as ${variableFor(module)} from ${quote(pathToFileURL(module).href)};`,
  )
  return { imports, statements }
}

/**
 * The code that checks that each name which a JavaScript fence imports is exported. The loader may give `undefined` for
 * a missing name, where the page's readers would get an error. TypeScript is not checked, as the name may be a type.
 */
function proofsOf(imports: readonly Import[], redirect: ListingOptions['redirect']) {
  return imports.flatMap(({ name, exported, specifier, after, isTypescript, location }, index) => {
    if (!exported || isTypescript) return []
    const namespace = `import * as $module${index} from ${quote(redirect(specifier, 'import'))}${after};`
    const text = `if (${name} === undefined) ${PROBE}.expectExport($module${index}, ${quote(exported)}, ${quote(specifier)});`
    return { namespace, check: { text, origin: location } }
  })
}

/** Makes `import.meta`, and an `import()` of a computed path, start from the page. */
function pageEdits({ nodes }: FenceScript): Edit[] {
  return nodes.flatMap((node) => {
    if (node.type === 'MetaProperty' && node.meta.name === 'import') return { ...rangeOf(node), text: `${PROBE}.meta` }
    if (node.type !== 'ImportExpression' || node.source.type === 'StringLiteral') return []
    return [insertion(startOf(node.source), `${PROBE}.fromPage(`), insertion(endOf(node.source), ')')]
  })
}

/** Gives a program the specifier that leads from where it is saved to what `besidePage` would find. */
function redirector(
  own: OwnPackage,
  besidePage: string,
  saved: string,
): (specifier: string, request: ImportKind) => string {
  return (specifier, request) => {
    if (isBuiltin(specifier)) return specifier
    const ownTarget = own.fileFor(specifier, request)
    // The program's `require` is that of the page already.
    if (request === 'require') return ownTarget ?? specifier
    if (!ownTarget && isRelative(specifier)) return new URL(specifier, pathToFileURL(besidePage)).href
    const from = (importer: string): string | undefined =>
      orUndefined(() => resolveImport(own.resolver, specifier, importer, 'import'))
    const meant = ownTarget ?? from(besidePage)
    return !meant || meant === from(saved) ? specifier : pathToFileURL(meant).href
  }
}
