// Runs the project's own Prettier, of release 2 or 3, as its command would: https://prettier.io/docs/api
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { InputError } from '../diagnostics/diagnostic.js'
import { foldersUpFrom } from '../disk/paths.js'
import type { Job } from '../job/job.js'
import { MANIFEST } from '../job/manifest.js'
import { resolverFor } from '../resolve/job-resolver.js'
import { importModule } from '../runtime/import-module.js'

type Settings = Readonly<Record<string, unknown>>

interface Prettier {
  readonly version: string
  format(text: string, settings: Settings): Promise<string> | string
  resolveConfig(file: string, options: Settings): Promise<Settings | null>
  resolveConfigFile(file: string): Promise<string | null>
  getFileInfo(file: string, options: Settings): Promise<{ ignored: boolean }>
}

/** Prettier sometimes changes its own result, so it is run again until it does not, but no more often than this. */
const MOST_PASSES = 3
/** A part of a file gets no pragma and needs none, and is given its file's line ends by whoever splices it. */
const FOR_PART: Settings = { endOfLine: 'lf', insertPragma: false, requirePragma: false }

/** The whole text of a file, formatted. It stays as it is if Prettier ignores the file or does not know its language. */
export function formatFile(job: Job, file: string, text: string): Promise<string> {
  return format(job, file, text, {})
}

/** As `formatFile`, for text of which only parts will be written. */
export function formatPart(job: Job, file: string, text: string): Promise<string> {
  return format(job, file, text, FOR_PART)
}

async function format(job: Job, file: string, text: string, overrides: Settings): Promise<string> {
  const prettier = await loadPrettier(job)
  const filepath = job.workspace.resolve(file)
  try {
    if (await isIgnored(job, prettier, filepath)) return text
    const settings = { ...(await settingsFor(job, prettier, filepath)), ...overrides, filepath }
    let [before, after] = ['', text]
    for (let pass = 0; pass < MOST_PASSES && after !== before; pass++) {
      before = after
      after = await prettier.format(before, settings)
    }
    return after
  } catch (error) {
    const { name, message } = error as Error
    if (name === 'UndefinedParserError' || /^No parser could be inferred/.test(message)) return text
    const cause = String(message).split('\n', 1).join('').replace(/[.:]$/, '')
    const hint = 'To leave the file as it is generated, name it in .prettierignore.'
    throw new InputError(`Prettier cannot format ${job.workspace.relative(file)}: ${cause}.`, undefined, hint)
  }
}

async function loadPrettier(job: Job): Promise<Prettier> {
  const manifest = job.workspace.resolve(MANIFEST)
  const folder = resolverFor(job).packageFolder('prettier', manifest)
  if (!folder) {
    // Every entry of a build fails in the same way, and one place for all makes that one message.
    const source = job.kind(MANIFEST) && job.read(MANIFEST)
    throw new InputError(
      'The format "prettier" needs Prettier, which this project has not installed.',
      source?.locate(Math.max(0, source.text.search(/"format"\s*:\s*"prettier"/))),
      'Install it with "npm install --save-dev prettier".',
    )
  }
  job.dependOn(path.join(folder, MANIFEST))
  const entry = process.getBuiltinModule('node:module').createRequire(manifest).resolve('prettier')
  return (await importModule<{ default: Prettier }>(pathToFileURL(entry).href)).default
}

async function settingsFor(job: Job, prettier: Prettier, file: string): Promise<Settings | null> {
  const config = await prettier.resolveConfigFile(file)
  // Watch mode follows the file that has the settings, and the usual ones in case they are made.
  for (const name of [config ?? '.prettierrc', nearest(job, '.editorconfig')]) job.dependOn(name)
  return prettier.resolveConfig(file, { editorconfig: true, useCache: false })
}

async function isIgnored(job: Job, prettier: Prettier, file: string): Promise<boolean> {
  const lists = prettier.version.startsWith('2.') ? ['.prettierignore'] : ['.prettierignore', '.gitignore']
  for (const list of lists) {
    const ignorePath = job.dependOn(nearest(job, list))
    if ((await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) return true
  }
  return false
}

/** A file in the working folder, or else the first of that name above it, as at the root of a monorepo. */
function nearest(job: Job, name: string): string {
  const places = foldersUpFrom(job.workspace.cwd)
  const root = places.findIndex((folder) => job.workspace.kind(path.join(folder, '.git')))
  const files = places.slice(0, root < 0 ? undefined : root + 1).map((folder) => path.join(folder, name))
  return files.find((file) => job.workspace.kind(file)) ?? name
}
