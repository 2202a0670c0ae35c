import fs from 'node:fs'
import { KILN } from './kiln.js'

/** What release 0.1.0 (commit 95e6302) did. Edit a value in it only to correct a result that was wrong. */
export const RELEASED = JSON.parse(fs.readFileSync(new URL('release-0.1.0.json', import.meta.url), 'utf8'))

/** The package as its author stored it after a build by that release. */
export const STORED = { ...KILN, ...RELEASED.commandLines['typtych build'].wrote }
