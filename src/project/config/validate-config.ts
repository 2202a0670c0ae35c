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

/** Finds a place in the config. One that a program passed in has none. */
export type Locate = (path: JsonPath) => Location | undefined

/** Holds a config to the schema that also gives its declarations and its documentation. */
export function isValidConfig(job: Job, config: unknown, locate: Locate): config is Config {
  const types = allTypes(readTypesAt(ownJob(), ['types/config.xml']))
  const definitions = new Map(types.map((type) => [type.name, type]))
  const mismatches = checkValue(config, named('Config'), [CONFIG_KEY], definitions)
  for (const { path, message, hint } of mismatches) job.error(message, locate(path), hint)
  return !mismatches.length
}
