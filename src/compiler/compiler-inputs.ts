import path from 'node:path'
import { isInstalled } from '../disk/paths.js'
import type { Job } from '../job/job.js'
import { MANIFEST } from '../job/manifest.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import { resolverFor } from '../resolve/job-resolver.js'
import { declarationsOf } from '../resolve/paths.js'
import { hasOnlyTypes, resolveImport } from '../resolve/resolve-import.js'
import { packageNameOf } from '../resolve/resolver.js'

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g
/** The compiler's own declarations, for which its version stands. */
const OWN_LIBRARY = /[\\/]lib[\\/]lib(?:\.[\w.]+)?\.d\.ts$/

/**
 * Makes a job depend on the files that the compiler read. It does not list those that it looked for in vain, so the
 * imports of the project's own files are looked up again here: a package that is installed later changes the result.
 * `texts` holds the files that exist only for the run, by their absolute paths.
 */
export function dependOnCompilerInputs(job: Job, files: readonly string[], texts: ReadonlyMap<string, string>): void {
  const resolver = resolverFor(job)
  if (job.kind('node_modules/@types') === 'folder') job.list('node_modules/@types')
  for (const file of [...files.filter((one) => !OWN_LIBRARY.test(one)), ...texts.keys()]) {
    if (!texts.has(file)) job.dependOn(file)
    resolver.settings.above(file, MANIFEST)
    if (isInstalled(file)) continue
    const text = texts.get(file) ?? resolver.disk.text(file) ?? ''
    for (const [, specifier = ''] of text.matchAll(SPECIFIER)) {
      const found = orUndefined(
        () => resolveImport(resolver, specifier, file) ?? hasOnlyTypes(resolver, specifier, file),
      )
      if (typeof found !== 'string') continue
      if (isInstalled(found)) resolver.packageFolder(`@types/${packageNameOf(specifier)}`, file)
      else if (path.extname(found).endsWith('js')) declarationsOf(found).some((beside) => job.kind(beside))
    }
  }
}
