import { InputError } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import type { Job } from '../../job/job.js'
import { isJsonObject } from '../../job/json.js'
import { MANIFEST, readManifest } from '../../job/manifest.js'
import { locateInJson } from '../config/json-path.js'

export const PNPM_FILE = 'pnpm-workspace.yaml'

/** The patterns of a monorepo's package folders. pnpm's file comes first, as pnpm ignores `workspaces`. */
export async function packagePatterns(job: Job): Promise<string[] | undefined> {
  return (job.kind(PNPM_FILE) && (await pnpmPatterns(job))) || manifestPatterns(job)
}

/** Whether the folder looks like a monorepo's root. Unlike `packagePatterns`, this finds no fault with it. */
export function isMonorepoRoot(job: Job): boolean {
  return !!readManifest(job)?.workspaces || (!!job.kind(PNPM_FILE) && /\bpackages\W?:/.test(job.read(PNPM_FILE).text))
}

/** npm and Yarn take a list, or an object that has the list under `packages`. */
function manifestPatterns(job: Job): string[] | undefined {
  const workspaces = readManifest(job)?.workspaces
  const patterns = isJsonObject(workspaces) ? workspaces.packages : workspaces
  if (patterns === undefined || isTextList(patterns)) return patterns
  const place = locateInJson(job.read(MANIFEST), ['workspaces'])
  throw new InputError('"workspaces" must be a list of folders.', place, 'Write "workspaces": ["packages/*"].')
}

/** Since pnpm 10, the file may hold only settings, and no `packages`. */
async function pnpmPatterns(job: Job): Promise<string[] | undefined> {
  const source = job.read(PNPM_FILE)
  const settings = await parseYaml(source)
  const patterns = (isJsonObject(settings) && settings.packages) || undefined
  if (patterns === undefined || isTextList(patterns)) return patterns
  const place = source.locate(Math.max(0, source.text.search(/^packages\b/m)))
  throw new InputError('"packages" must be a list of folders.', place, 'Write packages: ["packages/*"].')
}

async function parseYaml(source: SourceFile): Promise<unknown> {
  const { loadAll, YAMLException } = await import('js-yaml')
  try {
    // Unlike `load`, this accepts a file that has only comments.
    return loadAll(source.text)[0]
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error
    const hint = /tag|alias/.test(error.reason) ? 'A pattern that begins with "*" or "!" needs quotes.' : undefined
    throw new InputError(`This is not valid YAML: ${error.reason}.`, source.locate(error.mark?.position ?? 0), hint)
  }
}

function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string')
}
