import { versionIn } from '../../diff/versions.js'
import type { Job } from '../../job/job.js'
import { readManifest } from '../../job/manifest.js'
import { groupBy } from '../../js-utils/group-by.js'
import type { ArgumentsSchema } from '../../model/arguments.js'
import { joinSchemas, type Program } from '../../model/program.js'
import { allTypes } from '../../model/schema-queries.js'
import type { TypesSchema } from '../../model/types.js'
import { readArguments } from '../../read/arguments/read-arguments.js'
import { readTypes } from '../../read/types/read-types.js'
import type { MonorepoPackage } from '../plan.js'
import { findSchemas } from './find-schemas.js'

/** A package as it is in one folder, be that the work tree or the snapshot of a release. */
export interface PackageVersion {
  readonly job: Job
  readonly name?: string
  readonly version?: string
  readonly isPrivate: boolean
  /** Whether package.json has a `bin`, whether or not a schema describes it. */
  readonly hasCommands: boolean
  readonly programs: readonly Program[]
  /** The types schemas, if any of them defines something. */
  readonly schemas?: readonly TypesSchema[]
}

export async function readPackageVersion(job: Job, member?: MonorepoPackage): Promise<PackageVersion> {
  const { name, version, bin, private: isPrivate } = readManifest(job) ?? {}
  const { types, joined, loose } = await findSchemas(job.workspace.cwd, member)
  const read = (files: readonly string[]): ArgumentsSchema[] => files.flatMap((file) => readArguments(job, file) ?? [])
  // Where no config says which schemas make a parser, those that name no other program describe the same one.
  const others = read(loose)
  const usual = others.find(({ program }) => program)?.program
  const groups = [...joined.map(read), ...groupBy(others, ({ program = usual }) => program).values()]
  const schemas = types.flatMap((file) => readTypes(job, file) ?? [])
  return {
    job,
    name: typeof name === 'string' ? name : undefined,
    version: versionIn(version),
    isPrivate: isPrivate === true,
    hasCommands: !!bin,
    programs: groups.flatMap(([first, ...rest]) => (first ? joinSchemas([first, ...rest]) : [])),
    schemas: allTypes(schemas).length ? schemas : undefined,
  }
}
