import fs from 'node:fs'
import path from 'node:path'
import { cacheFolder, prepareCacheFolder } from '../cache/cache-folder.js'
import { InputError } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../diagnostics/limits.js'
import { isInstalled, pathFrom } from '../disk/paths.js'
import { realPath } from '../disk/real-path.js'
import type { Job } from '../job/job.js'
import { filesAt } from '../job/walk.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import { isDeclarations } from '../resolve/paths.js'
import { dependOnCompilerInputs } from './compiler-inputs.js'
import type { Typescript } from './find-typescript.js'
import type { BaseSettings } from './settings.js'
import { type CompilerError, parseTscOutput } from './tsc-output.js'

export interface CompilerRequest {
  /** The project's files to start from. The settings are those that apply to the first. */
  readonly files: readonly string[]
  /**
   * More files to start from, as their texts by their paths from the working folder. They are not written there, but
   * their relative imports and their errors are as if they were.
   */
  readonly virtualFiles?: Readonly<Record<string, string>>
  /** `compilerOptions` that replace the project's. A path in them must be absolute. */
  readonly options?: Readonly<Record<string, unknown>>
}

export interface CompilerResult {
  /** The text of the declarations for each source file, by its path from the working folder. */
  readonly declarations: Readonly<Record<string, string>>
  readonly errors: readonly CompilerError[]
}

/** The trace of a large project is long. This is near the length of the longest string. */
const MOST_PRINTED_BYTES = 500 * 2 ** 20

/** These undo whatever in a project's settings would write into the project, withhold output or add to the printout. */
const NEUTRAL_OPTIONS = {
  allowJs: true,
  skipLibCheck: true,
  noEmitOnError: false,
  removeComments: false,
  stripInternal: false,
  composite: false,
  incremental: false,
  tsBuildInfoFile: null,
  outFile: null,
  declarationDir: null,
  declarationMap: false,
  explainFiles: false,
  listEmittedFiles: false,
}

/** Runs `tsc` once, on a config in a folder of our own that is removed afterwards. */
export function runTsc(job: Job, typescript: Typescript, base: BaseSettings, request: CompilerRequest): CompilerResult {
  const { workspace } = job
  const cwd = realPath(workspace.cwd) ?? workspace.cwd
  const scratch = makeScratchFolder(cwd)
  try {
    const [root, virtualRoot, outDir] = [path.parse(cwd).root, path.join(scratch, 'virtual'), path.join(scratch, 'out')]
    const nameOf = (printed: string): string => {
      const file = path.resolve(cwd, printed)
      return pathFrom(file.startsWith(virtualRoot) ? virtualRoot : cwd, file)
    }
    const virtual = Object.entries(request.virtualFiles ?? {})
    for (const [name, text] of virtual) write(path.join(virtualRoot, name), text)
    const rootDirs = virtual.length ? { rootDirs: [virtualRoot, cwd, ...(base.rootDirs ?? [])] } : {}
    const config = {
      extends: base.extends,
      compilerOptions: {
        ...base.compilerOptions,
        ...NEUTRAL_OPTIONS,
        rootDir: root,
        outDir,
        ...rootDirs,
        ...request.options,
      },
      files: [
        ...[...request.files, ...ambientFiles(job, base)].map((file) => path.resolve(cwd, workspace.relative(file))),
        ...virtual.map(([name]) => path.join(virtualRoot, name)),
      ],
      include: [],
    }
    write(path.join(scratch, 'tsconfig.json'), JSON.stringify(config))
    const { errors, files, lookedAt } = parseTscOutput(spawnTsc(typescript, cwd, scratch), nameOf)
    const asTheJobSees = (file: string): string =>
      file.startsWith(cwd + path.sep) ? workspace.resolve(nameOf(file)) : file
    const outsideScratch = (paths: readonly string[]): string[] =>
      paths.filter((file) => !file.startsWith(scratch)).map(asTheJobSees)
    dependOnCompilerInputs(job, outsideScratch(files), outsideScratch(lookedAt))
    const declarations = files.flatMap((file) => {
      if (isDeclarations(file) || isInstalled(nameOf(file))) return []
      const output = path.join(outDir, path.relative(root, file)).replace(/\.([cm]?)[jt]sx?$/, '.d.$1ts')
      const text = orUndefined(() => fs.readFileSync(output, 'utf8'))
      return text === undefined ? [] : [[nameOf(file), text] as const]
    })
    return { declarations: Object.fromEntries(declarations), errors }
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true })
  }
}

/** The folder is below the project if it can be, since `tsc` looks for `@types` and packages above its config. */
function makeScratchFolder(cwd: string): string {
  prepareCacheFolder(cwd)
  const make = (parent: string): string => fs.mkdtempSync(path.join(fs.realpathSync.native(parent), 'tsc-'))
  return orUndefined(() => make(cacheFolder(cwd))) ?? make(process.getBuiltinModule('node:os').tmpdir())
}

/** The declaration files that the project includes, less those that only describe a script beside them. */
function ambientFiles(job: Job, { ambient }: BaseSettings): string[] {
  return ambient
    .filter((start) => job.workspace.relative(start) !== '.' && job.kind(start))
    .flatMap((start) => filesAt(job, start, /\.d\.ts$/))
    .filter((file) => isDeclarations(file) && !job.kind(file.replace(/\.d\.ts$/, '.js')))
}

function write(file: string, text: string): void {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, text)
}

function spawnTsc({ script, version }: Typescript, cwd: string, project: string): string {
  const { spawnSync } = process.getBuiltinModule('node:child_process')
  const args = [
    ...(process.versions.deno ? ['run', '-A'] : []),
    script,
    '-p',
    project,
    '--pretty',
    'false',
    '--listFiles',
    '--traceResolution',
  ]
  const limits = { timeout: LIMITS.compilerSeconds * 1000, maxBuffer: MOST_PRINTED_BYTES }
  const { stdout, stderr, status, error } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    windowsHide: true,
    ...limits,
  })
  if (!error && (status === 0 || /error TS\d+/.test(stdout))) return stdout
  const isLate = (error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT'
  const said = /^\w*(?:Error|panic): .*/m.exec(stderr ?? '')?.[0] ?? error?.message ?? `it exited with ${status}`
  const cause = isLate ? `it took over ${LIMITS.compilerSeconds} seconds` : said.replace(/\.$/, '')
  throw new InputError(`TypeScript ${version} did not finish: ${cause}.`)
}
