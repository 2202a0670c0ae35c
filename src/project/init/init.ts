import type { Config } from '../../../types/config.js'
import { InputError } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { emitManifestField, MANIFEST, readManifest } from '../../job/manifest.js'
import { CONFIG_KEY } from '../config/validate-config.js'
import { readProject } from '../project-plan.js'
import { adoptCode } from './adopt-code.js'
import { adoptScripts } from './adopt-scripts.js'
import { startPages } from './first-pages.js'
import { startArguments, startTypes } from './starters.js'
import { dialectOf, hasCode, hasPrettier, namesOriginalTools } from './survey.js'

export interface InitResult {
  /** Whether a build would replace nothing that is there now. */
  readonly isSafeToBuild: boolean
  /** What the author should do next, as sentences. */
  readonly advice?: readonly string[]
}

/** Gives a package what it lacks for a build. It documents the code that is there, and invents some only if none is. */
export async function initJob(job: Job): Promise<InitResult> {
  const manifest = readManifest(job)
  if (!manifest) throw new InputError(`There is no ${MANIFEST} in this folder.`, undefined, 'Run "npm init" first.')
  if (manifest[CONFIG_KEY] !== undefined) return { isSafeToBuild: false }
  const format: Config = hasPrettier(job) ? { format: 'prettier' } : {}
  const scripted = await adoptScripts(job, manifest)
  if (scripted) {
    configure(job, { ...format, ...scripted })
    return { isSafeToBuild: false }
  }
  const project = await readProject(job)
  if (!project || project.entries.documentary.length) return { isSafeToBuild: false }
  const dialect = dialectOf(job, manifest)
  const starts = hasCode(job, manifest)
    ? adoptCode(job, manifest)
    : [startArguments(job, dialect), startTypes(job, dialect)]
  const sections = starts.flatMap((start) => start.sections)
  if (!sections.length) {
    const hint = `Name the module that users import in "exports", or put a region with <api>src/file.js</api> in the README.`
    throw new InputError(
      `There is nothing to document: ${MANIFEST} leads to no exports and no command.`,
      undefined,
      hint,
    )
  }
  await startPages(job, sections, manifest)
  const isSafeToBuild = !project.stages.flat().length
  // A package that used the original tools keeps the classic style, so that its outputs do not change.
  const style: Config = isSafeToBuild && !namesOriginalTools(manifest) ? { style: 'modern' } : {}
  configure(job, Object.assign({}, style, format, ...starts.map((start) => start.config)))
  return { isSafeToBuild, advice: starts.flatMap((start) => start.advice ?? []) }
}

function configure(job: Job, config: Config): void {
  if (Object.keys(config).length) emitManifestField(job, CONFIG_KEY, config)
}
