import type { Job } from './job.js'
import { type JsonObject, readJsonObject } from './json.js'

export const MANIFEST = 'package.json'

/** The project's `package.json`, if it has one. */
export function readManifest(job: Job): JsonObject | undefined {
  return job.kind(MANIFEST) && readJsonObject(job, MANIFEST)
}
