// What package.json says of a project, as far as an editor needs to know it.
import type { Config } from '../../../types/config.js'
import type { DocumentaryOptions } from '../../../types/documentary.js'
import type { TypalOptions } from '../../../types/typal.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { Job } from '../../job/job.js'
import { MANIFEST, readManifest } from '../../job/manifest.js'
import { CONFIG_KEY, isValidConfig } from '../../project/config/validate-config.js'
import { USUAL_README } from '../../project/conventions/pages.js'
import { entriesOfScripts } from '../../project/conventions/scripts.js'
import type { Snapshot } from './snapshot.js'

export interface ProjectSettings {
  readonly strict: boolean
  /** The runs of the config, then those of the package's scripts, and then the usual one. */
  readonly documentary: readonly DocumentaryOptions[]
  readonly typal: readonly TypalOptions[]
  readonly style?: Config['style']
}

const byManifest = new WeakMap<SourceFile, Promise<ProjectSettings>>()

export async function settingsOf(snapshot: Snapshot): Promise<ProjectSettings> {
  const manifest = snapshot.source(MANIFEST)
  if (!manifest) return { strict: false, documentary: [USUAL_README], typal: [] }
  const settings = byManifest.get(manifest) ?? readSettings(new Job(snapshot.workspace))
  byManifest.set(manifest, settings)
  return settings
}

async function readSettings(job: Job): Promise<ProjectSettings> {
  const manifest = job.attempt(() => readManifest(job))
  const written = manifest?.[CONFIG_KEY]
  const config = written && isValidConfig(job, written, () => undefined) ? written : {}
  const scripted = await entriesOfScripts(job, manifest)
  return {
    strict: !!config.strict,
    documentary: [...(config.documentary ?? []), ...scripted.documentary, USUAL_README],
    typal: [...(config.typal ?? []), ...scripted.typal],
    style: config.style,
  }
}
