import path from 'node:path'
import type { Metafile } from 'esbuild'
import type { Job } from '../../job/job.js'
import { MANIFEST } from '../../job/manifest.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { resolverFor } from '../../resolve/job-resolver.js'
import { isRelative, stemOf } from '../../resolve/paths.js'
import { packageNameOf, type Resolver } from '../../resolve/resolver.js'
import { compilerOptionsFor } from '../../resolve/tsconfig.js'

/** https://esbuild.github.io/api/#resolve-extensions */
const ENDINGS = ['', '.tsx', '.ts', '.jsx', '.js', '.css', '.json']

/** An import that was left out of a bundle, with the installed file that it leads to. */
export interface PackageImport {
  readonly specifier: string
  readonly importer: string
  readonly file: string
}

/**
 * Makes a job depend on all that decided a bundle. esbuild does not say where it looked in vain, so each search is
 * repeated here. Returns false if one cannot be, as for an alias, and the bundle must then be made in every run.
 */
export function dependOnBundleInputs(job: Job, { inputs }: Metafile, packages: readonly PackageImport[]): boolean {
  const resolver = resolverFor(job)
  const seeInput = ([name, { imports }]: [string, Metafile['inputs'][string]]): boolean => {
    const file = job.dependOn(name)
    resolver.settings.above(file, MANIFEST)
    resolver.settings.above(file, 'jsconfig.json')
    compilerOptionsFor(resolver, file)
    return imports.every(({ original = '', external }) => external || seeRelative(resolver, original, file))
  }
  const seeAll = (): boolean =>
    Object.entries(inputs).every(seeInput) && packages.every((each) => seePackage(resolver, each))
  return orUndefined(seeAll) ?? false
}

function seeRelative({ disk }: Resolver, specifier: string, importer: string): boolean {
  if (!isRelative(specifier) || specifier.includes('*')) return false
  const target = path.resolve(path.dirname(importer), specifier)
  const stems = [target, stemOf(target), path.join(target, 'index')]
  const found = stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending)).filter((file) => disk.kind(file))
  for (const file of found) disk.real(file)
  // A folder's package.json may name any file.
  return !disk.kind(path.join(target, MANIFEST))
}

function seePackage(resolver: Resolver, { specifier, importer, file }: PackageImport): boolean {
  const folder = resolver.packageFolder(packageNameOf(specifier), importer)
  return !!folder && !!resolver.settings.in(folder, MANIFEST) && !!resolver.disk.kind(file)
}
