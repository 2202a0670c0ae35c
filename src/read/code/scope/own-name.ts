import path from 'node:path'
import type { Job } from '../../../job/job.js'
import { readManifest } from '../../../job/manifest.js'
import { orUndefined } from '../../../js-utils/or-undefined.js'
import { bindingName } from '../../../model/identifiers.js'
import { pascalCase } from '../../../model/unique-names.js'
import { stemOf } from '../../../resolve/paths.js'
import { classOf, type DeclarationScope, type Entity } from './scope.js'

/** The names of things that have no name of their own, including those that `tsc` makes up. */
const UNNAMED = /^(?:=|default|_default|_exports)$/

/** The name that code gives something. What has none is named after its file, or an index file after its package. */
export function ownName(job: Job, target: Entity | DeclarationScope): string {
  if (target.kind === 'entity' && !UNNAMED.test(target.name)) return target.name
  const { source } = target.kind === 'entity' ? target.scope : target
  const steps = stemOf(source.path).split('/')
  const stem = steps.findLast((step) => !/^(?:index|main|src|source|lib|dist|types|\.\.)$/.test(step))
  const words = pascalCase(
    stem ?? path.posix.basename(String(orUndefined(() => readManifest(job)?.name) ?? steps.at(-1))),
  )
  const isClass = target.kind === 'entity' && classOf(target)
  return bindingName(isClass ? words : words.charAt(0).toLowerCase() + words.slice(1))
}
