import path from 'node:path'
import type { Job } from './job.js'
import { isJsonObject, type JsonObject, readJsonObject, withJsonField } from './json.js'

export const MANIFEST = 'package.json'

/** The project's `package.json`, if it has one. */
export function readManifest(job: Job): JsonObject | undefined {
  return job.kind(MANIFEST) && readJsonObject(job, MANIFEST)
}

/** The package's name, or else that of its folder. */
export function packageName(job: Job, { name }: JsonObject): string {
  return typeof name === 'string' ? name : path.basename(job.workspace.cwd)
}

/** `shelf` for `@acme/shelf`. */
export function withoutScope(name: string): string {
  return name.replace(/^@.*\//, '')
}

/** The script of each command that a package installs. A `bin` that is only a path is named after the package. */
export function commandScripts({ bin, name = 'cli' }: JsonObject): Map<string, string> {
  const scripts = typeof bin === 'string' && bin ? { [withoutScope(String(name))]: bin } : isJsonObject(bin) ? bin : {}
  return new Map(Object.entries(scripts).map(([command, script]) => [command, String(script)]))
}

/** The packages that must be installed to work on a package. */
export function dependencyNames({ dependencies, peerDependencies, devDependencies }: JsonObject = {}): string[] {
  return Object.keys(Object.assign({}, dependencies, peerDependencies, devDependencies))
}

/** Emits the project's `package.json` with one more field, and with the rest as it was. */
export function emitManifestField(job: Job, key: string, value: unknown): void {
  job.emit({ path: MANIFEST, text: withJsonField(job.readAsSaved(MANIFEST)?.text ?? '', key, value), spliced: true })
}
