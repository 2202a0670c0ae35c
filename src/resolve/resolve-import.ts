import { isBuiltin } from 'node:module'
import path from 'node:path'
import { TYPESCRIPT_OR_JSX } from '../disk/file-kinds.js'
import { isInstalled } from '../disk/paths.js'
import { ownFile } from '../runtime/own-package.js'
import { replaceSpecifier } from './alamoderc.js'
import { declarationsOf, sourcesOf } from './paths.js'
import { packageNameOf, type Resolver, type Rules } from './resolver.js'
import { aliasTargets, compilerOptionsFor, sourceOfOutput } from './tsconfig.js'

/**
 * The file that an `import` in the project's own code means, by the rules of Node.js, TypeScript and ÀLaMode together.
 * Of a package with two builds, a file that is not declared an ES module gets the CommonJS one, unless `rules` is given.
 */
export function resolveImport(resolver: Resolver, typed: string, importer: string, rules?: Rules): string | undefined {
  if (isBuiltin(typed)) return undefined
  const specifier = replaceSpecifier(resolver.settings, typed, importer)
  const options = TYPESCRIPT_OR_JSX.test(importer) ? compilerOptionsFor(resolver, importer) : undefined
  const ruleSets: Rules[] =
    rules || resolver.settings.declaresEsm(importer) ? [rules ?? 'import'] : ['require', 'import']
  for (const candidate of [...(options ? aliasTargets(options, specifier, importer) : []), specifier]) {
    for (const ruleSet of ruleSets) {
      const file = resolver.resolveUrl(candidate, importer, ruleSet)
      if (file) return options ? preferSource(resolver, file) : file
    }
  }
  // JSX needs no set-up, so a project without Preact borrows ours.
  if (specifier === 'preact') return resolver.resolve(specifier, ownFile('package.json'), 'import')
  // As for `tsc`, a package's own name may lead to a file that is not built yet.
  const output = options && resolver.ownTarget(specifier, importer)
  const source = output && sourceOfOutput(options, output)
  return source && resolver.resolve(source, importer, 'import')
}

/** Whether an import leads to declarations alone, with no code that could run. */
export function hasOnlyTypes(resolver: Resolver, specifier: string, importer: string): boolean {
  if (isBuiltin(specifier) || resolveImport(resolver, specifier, importer)) return false
  const paths = aliasTargets(compilerOptionsFor(resolver, importer), specifier, importer)
  if (specifier.startsWith('.')) paths.push(path.resolve(path.dirname(importer), specifier))
  if (paths.flatMap(declarationsOf).some((file) => resolver.disk.kind(file) === 'file')) return true
  if (/^[./#]/.test(specifier)) return false
  const name = packageNameOf(specifier)
  return [name, `@types/${name.replace(/^@(.*)\//, '$1__')}`].some((one) => resolver.packageFolder(one, importer))
}

/** What `tsc` has left beside a source file may be older than it. */
function preferSource({ disk }: Resolver, file: string): string {
  return (isInstalled(file) ? [] : sourcesOf(file)).find((source) => disk.kind(source) === 'file') ?? file
}
