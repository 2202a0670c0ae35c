import type { Config } from '../../../types/config.js'
import { defaultArgumentsFile } from '../../jobs/argufy.js'
import { InputError } from '../../source/diagnostic.js'
import type { Job } from '../../source/job.js'
import { type JsonObject, withJsonField } from '../../source/json.js'
import { MANIFEST, readManifest } from '../../source/manifest.js'
import { CONFIG_KEY } from '../config/validate-config.js'
import { USUAL_PARSER } from '../conventions/parser.js'
import { entriesOfScripts } from '../conventions/scripts.js'
import { readProject } from '../project-plan.js'
import { startPages } from './first-pages.js'
import { startArguments, startTypes } from './starters.js'

/** Gives a package what it lacks for a build. Returns whether that build would replace nothing that is there now. */
export async function initJob(job: Job): Promise<boolean> {
  const manifest = readManifest(job)
  if (!manifest) throw new InputError(`There is no ${MANIFEST} in this folder.`, undefined, 'Run "npm init" first.')
  if (manifest[CONFIG_KEY] !== undefined) return false
  const scripted = Object.entries(entriesOfScripts(job, manifest)).filter(([, entries]) => entries.length)
  if (scripted.length) {
    configure(job, Object.fromEntries(scripted))
    return false
  }
  const project = await readProject(job)
  if (!project || project.entries.documentary.length) return false
  const parser = parserFile(job, manifest)
  startPages(job, [...startArguments(job, parser), ...startTypes(job)], manifest)
  if (parser !== USUAL_PARSER) configure(job, { argufy: [{ output: parser }] })
  return !project.stages.flat().length
}

/** The usual file, unless it is taken or Node.js would not read it as an ES module. */
function parserFile(job: Job, manifest: JsonObject): string {
  if (defaultArgumentsFile(job) || (manifest.type !== 'commonjs' && !job.kind(USUAL_PARSER))) return USUAL_PARSER
  for (let count = 1; ; count++) {
    const file = `src/get-args${count > 1 ? `-${count}` : ''}.mjs`
    if (!job.kind(file)) return file
  }
}

function configure(job: Job, config: Config): void {
  const text = withJsonField(job.readAsSaved(MANIFEST)?.text ?? '', CONFIG_KEY, config)
  job.emit({ path: MANIFEST, text, spliced: true })
}
