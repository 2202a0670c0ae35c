import type { Job } from '../job/job.js'
import { isRecord } from '../js-utils/fields.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import { resolverFor } from '../resolve/job-resolver.js'
import {
  absolutePathIn,
  type CompilerOptions,
  compilerOptionsIn,
  includedPaths,
  tsconfigFor,
} from '../resolve/tsconfig.js'

/** What a run of the compiler builds on: the project's tsconfig.json, or sound defaults. */
export interface BaseSettings {
  readonly extends?: string
  readonly compilerOptions: Readonly<Record<string, unknown>>
  /** The project's own `rootDirs`, to which a run adds. */
  readonly rootDirs?: readonly string[]
  /** The folders whose declaration files may declare globals, which no import leads to. */
  readonly ambient: readonly string[]
}

/** The settings of the tsconfig.json that applies to a file, if there is one and it can be read. */
export function projectSettings(job: Job, file: string): BaseSettings | undefined {
  const resolver = resolverFor(job)
  return orUndefined(() => {
    const config = tsconfigFor(resolver, job.workspace.resolve(file))
    if (!config) return undefined
    const options = compilerOptionsIn(resolver, config)
    const ambient = includedPaths(options)
    return { extends: config, compilerOptions: absolutePaths(options), rootDirs: options.rootDirs, ambient }
  })
}

/** Settings under which code of any module system and age compiles, in TypeScript 5.0 as in 7. */
export function defaultSettings(job: Job): BaseSettings {
  const hasNodeTypes = resolverFor(job).packageFolder('@types/node', job.workspace.resolve('index.js'))
  const compilerOptions = {
    strict: true,
    target: 'esnext',
    module: 'esnext',
    moduleResolution: 'bundler',
    jsx: 'preserve',
    esModuleInterop: true,
    resolveJsonModule: true,
    allowImportingTsExtensions: true,
    types: hasNodeTypes ? ['node'] : [],
  }
  return { compilerOptions, ambient: [] }
}

/** The `paths` option made absolute, since `${configDir}` would otherwise mean the folder of the config that we write. */
function absolutePaths({ paths, baseUrl, pathsFolder = '', configDir = '' }: CompilerOptions): Record<string, unknown> {
  if (!isRecord(paths)) return {}
  const absolute = (target: unknown): string => absolutePathIn(String(target), baseUrl ?? pathsFolder, configDir)
  const entries = Object.entries(paths).map(([key, targets]) => [key, [targets].flat().map(absolute)])
  return { paths: Object.fromEntries(entries) }
}
