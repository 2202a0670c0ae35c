import type { Job } from '../../job/job.js'
import { impliedConstructor, inPrintingOrder } from '../../model/build.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'
import { readCode } from './read-code.js'

/** A module as a schema: the same that the XML which `-m` writes for it would give, but with the places of the code. */
export function readCodeSchema(job: Job, file: string): TypesSchema | undefined {
  const { types, ...rest } = readCode(job, [file])
  if (job.failed && !types.length) return undefined
  return {
    kind: 'types',
    file,
    ...rest,
    types: types.map(completed),
    embeds: [],
    location: { file, line: 1, column: 1 },
  }
}

function completed(definition: TypeDefinition): TypeDefinition {
  const { kind, members, noConstructor, location } = definition
  const isImplied = kind === 'constructor' && !noConstructor && !members.some((member) => member.kind === 'constructor')
  return { ...definition, members: inPrintingOrder(isImplied ? [...members, impliedConstructor(location)] : members) }
}
