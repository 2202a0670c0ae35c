import type { Job } from '../job/job.js'
import { resolverFor } from './job-resolver.js'
import { compilerOptionsFor } from './tsconfig.js'

/**
 * Whether `tsc` wrote a declaration file from the JSDoc of the JavaScript beside it. Such a file may be stale or
 * absent, so the JavaScript is read in its place. Throws if a tsconfig.json is malformed.
 */
export function isBuiltDeclarations(job: Job, file: string): boolean {
  if (/^\/\/# sourceMappingURL=/m.test(job.readAsSaved(file)?.text ?? '')) {
    const map = job.kind(`${file}.map`) === 'file' ? job.readAsSaved(`${file}.map`)?.text : undefined
    return !/"sources": *\[ *"[^"]*\.[cm]?tsx?"/.test(map ?? '')
  }
  const absolute = job.workspace.resolve(file)
  const { allowJs, checkJs, emitDeclarationOnly, outDir, declarationDir, include } = compilerOptionsFor(
    resolverFor(job),
    absolute,
  )
  if (!(allowJs ?? checkJs) || !emitDeclarationOnly || outDir || declarationDir || !include) return false
  // A project that writes declarations beside its scripts must list those that are its input.
  return include.every((pattern) => pattern !== absolute && /\.[cm]?jsx?$|^[^*]*\.ts$/.test(pattern))
}
