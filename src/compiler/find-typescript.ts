import path from 'node:path'
import { InputError, type Location } from '../diagnostics/diagnostic.js'
import type { Job } from '../job/job.js'
import { MANIFEST } from '../job/manifest.js'
import { fieldAt } from '../js-utils/fields.js'
import { resolverFor } from '../resolve/job-resolver.js'

/** The copy of TypeScript that a project has installed. */
export interface Typescript {
  readonly version: string
  readonly major: number
  readonly minor: number
  /** The absolute path of its `tsc` script. */
  readonly script: string
}

const OLDEST = 5
const NEWEST = 7

export const INSTALL_TYPESCRIPT = 'Install it with "npm install --save-dev typescript".'

/** The project's own TypeScript, if it has one. Throws an `InputError`, placed `at`, if its release is not supported. */
export function findTypescript(job: Job, at?: Location): Typescript | undefined {
  const resolver = resolverFor(job)
  const folder = resolver.packageFolder('typescript', job.workspace.resolve(MANIFEST))
  const manifest = folder && resolver.settings.in(folder, MANIFEST)?.fields
  if (!folder || !manifest) return undefined
  const version = String(manifest.version)
  const [major = 0, minor = 0] = version.split('.').map(Number)
  if (!(major >= OLDEST && major <= NEWEST)) {
    throw new InputError(
      `This project has TypeScript ${version}, and typtych works with releases ${OLDEST} to ${NEWEST}.`,
      at,
      `Install one with "npm install --save-dev typescript@${major < OLDEST ? OLDEST : NEWEST}".`,
    )
  }
  // An alias such as @typescript/typescript6 gives its command another name.
  const [command = 'bin/tsc'] = Object.entries(fieldAt(manifest, 'bin') ?? {}).flatMap(([name, file]) =>
    name.startsWith('tsc') ? String(file) : [],
  )
  return { version, major, minor, script: path.join(folder, command) }
}
