import { formatLocation } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'

/** A module has one default export, and no attribute of a definition or a member rules out another. */
export function consistentDefinitions(job: Job, schema: TypesSchema): void {
  let main: TypeDefinition | undefined
  for (const definition of schema.types) {
    if (definition.aliasOf) continue
    checkMembers(job, definition)
    if (!definition.export || definition.export === 'none') continue
    main ??= definition
    if (main.name === definition.name) continue
    const hint = `The other is "${main.name}", at ${formatLocation(main.location)}.`
    job.error(`"${definition.name}" is a second default export.`, definition.location, hint)
  }
}

function checkMembers(job: Job, { name: owner, abstract, noConstructor, members }: TypeDefinition): void {
  for (const member of members) {
    const { name, location } = member
    if (member.abstract && !abstract) job.error(`"${name}" is abstract, and "${owner}" is not.`, location)
    if (member.abstract && member.static) job.error(`"${name}" cannot be both static and abstract.`, location)
    if (member.readonly && member.setType) job.error(`"${name}" is readonly, and so has no "setType".`, location)
    if (noConstructor && member.kind === 'constructor')
      job.error(`"${owner}" has both "noConstructor" and a constructor.`, location)
  }
}
