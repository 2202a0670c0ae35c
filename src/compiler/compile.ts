import { kept } from '../cache/kept.js'
import type { Job } from '../job/job.js'
import type { Typescript } from './find-typescript.js'
import { type CompilerRequest, type CompilerResult, runTsc } from './run-tsc.js'
import { defaultSettings, projectSettings } from './settings.js'
import { type CompilerError, isAboutSettings } from './tsc-output.js'

/**
 * The declarations that TypeScript writes for some files and for all that they import. An error in the code does not
 * withhold them, unless it is one of writing declarations: `errors` then says why that file has none.
 */
export function compileDeclarations(job: Job, typescript: Typescript, request: CompilerRequest): CompilerResult {
  const canSkipChecks = typescript.major > 5 || typescript.minor >= 6
  const options = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    ...(canSkipChecks && { noCheck: true, isolatedDeclarations: false }),
    ...request.options,
  }
  const hasFailed = ({ declarations, errors }: CompilerResult): boolean =>
    !Object.keys(declarations).length && errors.some(isAboutSettings)
  return compile(job, typescript, 'declarations', { ...request, options }, hasFailed)
}

/** The errors that TypeScript finds in some files and in all that they import. The caller picks those that concern it. */
export function compileErrors(job: Job, typescript: Typescript, request: CompilerRequest): readonly CompilerError[] {
  const options = { noEmit: true, emitDeclarationOnly: false, ...request.options }
  const hasFailed = ({ errors }: CompilerResult): boolean => errors.some(isAboutSettings)
  return compile(job, typescript, 'errors', { ...request, options }, hasFailed).errors
}

/** Compiles with the project's settings, or with the defaults if it has none or the compiler refuses them. */
function compile(
  outer: Job,
  typescript: Typescript,
  purpose: string,
  request: CompilerRequest,
  hasFailed: (result: CompilerResult) => boolean,
): CompilerResult {
  const names = [...request.files, ...Object.keys(request.virtualFiles ?? {})]
  const key = [`compiled ${purpose} ${names.join(' ')}`, typescript, request] as const
  return outer.once(JSON.stringify(key), (sharer) =>
    kept(sharer, key, (job) => {
      const settings = projectSettings(job, names[0] ?? 'index.ts')
      const result = settings && runTsc(job, typescript, settings, request)
      return result && !hasFailed(result) ? result : runTsc(job, typescript, defaultSettings(job), request)
    }),
  )
}
