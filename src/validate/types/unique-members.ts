import { formatLocation } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { keyOf } from '../../model/schema-queries.js'
import { printType } from '../../model/type-expression/print.js'
import type { EnumValue, Member, Signature, TypesSchema } from '../../model/types.js'

/** A type has one member of a name, overloads apart, and a function has one argument of a name. */
export function uniqueMembers(job: Job, schema: TypesSchema): void {
  for (const { name, aliasOf, members, signature, values } of schema.types) {
    if (aliasOf) continue
    if (signature) uniqueArguments(job, signature)
    if (values) uniqueValues(job, name, values)
    const seen = new Map<string, Member>()
    for (const member of members) {
      if (member.signature) uniqueArguments(job, member.signature)
      const key = member.static ? `static ${keyOf(member)}` : keyOf(member)
      const first = seen.get(key)
      if (!first) seen.set(key, member)
      else if (!isOverload(member, first)) {
        const hint = `The other is at ${formatLocation(first.location)}.`
        job.warn(`The type "${name}" has two members named "${member.name}".`, member.location, hint)
      }
    }
  }
}

function isOverload(member: Member, first: Member): boolean {
  return !!member.signature && !!first.signature && printType(member.type.tree) !== printType(first.type.tree)
}

function uniqueValues(job: Job, owner: string, values: readonly EnumValue[]): void {
  const seen = new Set<string>()
  for (const { name, location } of values) {
    if (seen.has(name)) job.warn(`The enum "${owner}" has two values named "${name}".`, location)
    seen.add(name)
  }
}

function uniqueArguments(job: Job, { args }: Signature): void {
  const seen = new Set<string>()
  for (const { name, location } of args) {
    if (seen.has(name)) job.warn(`The function has two arguments named "${name}".`, location)
    seen.add(name)
  }
}
