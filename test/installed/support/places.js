import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url))
export const AVA = path.join(ROOT, 'node_modules/.bin/ava')

/** The temporary folder of one whole run. */
export const SCRATCH = process.env.TYPTYCH_SCRATCH
if (!SCRATCH) throw new Error('Start these tests with "npm run test:installed".')

export const TARBALL = path.join(SCRATCH, 'typtych.tgz')
export const REPOSITORY = path.join(SCRATCH, 'typtych.git')
export const GIT_URL = `git+${pathToFileURL(REPOSITORY)}`

/** The sample package, installed by npm and built. Every other install must give the same bytes. */
export const REFERENCE = path.join(SCRATCH, 'the reference')
