import type { Config } from '../../../types/config.js'
import type { Location } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { allTypes } from '../../model/schema-queries.js'
import { named } from '../../model/type-expression/tree.js'
import { readTypesAt } from '../../read/types/read-types.js'
import { ownJob } from '../own-job.js'
import { checkValue } from './check-value.js'
import type { JsonPath } from './json-path.js'

export const CONFIG_KEY = 'typtych'

/** Finds a place in the config. A config that was passed to the library has no file, and so no places. */
export type Locate = (path: JsonPath) => Location | undefined

/** Checks a config against types/config.xml, from which its declarations and documentation are also made. */
export function isValidConfig(job: Job, config: unknown, locate: Locate): config is Config {
  const types = allTypes(readTypesAt(ownJob(), ['types/config.xml']))
  const definitions = new Map(types.map((type) => [type.name, type]))
  const mismatches = checkValue(config, named('Config'), [CONFIG_KEY], definitions)
  for (const { path, message, hint } of mismatches) job.error(message, locate(path), hint)
  return !mismatches.length
}
