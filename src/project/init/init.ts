import type { Config } from '../../../types/config.js'
import { InputError } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { withJsonField } from '../../job/json.js'
import { MANIFEST, readManifest } from '../../job/manifest.js'
import { filesAt } from '../../job/walk.js'
import { CONFIG_KEY } from '../config/validate-config.js'
import { entriesOfScripts } from '../conventions/scripts.js'
import { readProject } from '../project-plan.js'
import { startPages } from './first-pages.js'
import { startArguments, startTypes } from './starters.js'

/** Gives a package what it lacks for a build. Returns whether that build would replace nothing that is there now. */
export async function initJob(job: Job): Promise<boolean> {
  const manifest = readManifest(job)
  if (!manifest) throw new InputError(`There is no ${MANIFEST} in this folder.`, undefined, 'Run "npm init" first.')
  if (manifest[CONFIG_KEY] !== undefined) return false
  const scripted = Object.entries(await entriesOfScripts(job, manifest)).filter(([, entries]) => entries.length)
  if (scripted.length) {
    configure(job, Object.fromEntries(scripted))
    return false
  }
  const project = await readProject(job)
  if (!project || project.entries.documentary.length) return false
  const dialect = isTypeScript(job) ? 'typescript' : manifest.type === 'commonjs' ? 'commonjs' : 'module'
  const [commandLine, types] = [startArguments(job, dialect), startTypes(job, dialect)]
  startPages(job, [...commandLine.sections, ...types.sections], manifest)
  if (commandLine.config || types.config) configure(job, { ...commandLine.config, ...types.config })
  return !project.stages.flat().length
}

/** A tsconfig.json alone does not settle this, since a JavaScript package may have one to check its JSDoc. */
function isTypeScript(job: Job): boolean {
  if (!job.kind('tsconfig.json')) return false
  const sources = job.kind('src') === 'folder' ? filesAt(job, 'src', /(?<!\.d)\.[cm]?[jt]sx?$/) : []
  return !sources.length || sources.some((file) => /tsx?$/.test(file))
}

function configure(job: Job, config: Config): void {
  const text = withJsonField(job.readAsSaved(MANIFEST)?.text ?? '', CONFIG_KEY, config)
  job.emit({ path: MANIFEST, text, spliced: true })
}
