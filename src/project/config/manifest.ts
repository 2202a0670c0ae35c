import type { Job } from '../../source/job.js'
import { type JsonObject, readJsonObject } from '../../source/json.js'

export const MANIFEST = 'package.json'

/** The project's `package.json`, if it has one. */
export function readManifest(job: Job): JsonObject | undefined {
  return job.kind(MANIFEST) && readJsonObject(job, MANIFEST)
}
