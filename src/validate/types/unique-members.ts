import { formatLocation } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { printType } from '../../model/type-expression/print.js'
import type { Member, Signature, TypesSchema } from '../../model/types.js'

/** A type has one member of a name, overloads apart, and a function has one argument of a name. */
export function uniqueMembers(job: Job, schema: TypesSchema): void {
  for (const { name, aliasOf, members, signature } of schema.types) {
    if (aliasOf) continue
    if (signature) uniqueArguments(job, signature)
    const seen = new Map<string, Member>()
    for (const member of members) {
      if (member.signature) uniqueArguments(job, member.signature)
      const key = member.static ? `static ${member.name}` : member.name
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

function uniqueArguments(job: Job, { args }: Signature): void {
  const seen = new Set<string>()
  for (const { name, location } of args) {
    if (seen.has(name)) job.warn(`The function has two arguments named "${name}".`, location)
    seen.add(name)
  }
}
