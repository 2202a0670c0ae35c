import { CODE_FILE } from '../../disk/file-kinds.js'
import { isInstalled } from '../../disk/paths.js'
import { keyOf } from '../../model/schema-queries.js'
import type { Referent } from '../../model/type-index.js'
import type { TypeDefinition } from '../../model/types.js'
import type { Target } from '../language.js'
import type { Snapshot } from '../view/snapshot.js'
import { describeDefinitions, describeImport, describeMembers, describeValue } from './describe.js'

/** The definitions that a file has under a full name. */
export function definitionsNamed(snapshot: Snapshot, file: string, fullName: string): TypeDefinition[] {
  return snapshot.schema(file)?.types.filter((type) => type.fullName === fullName) ?? []
}

export function targetOf(snapshot: Snapshot, referent: Referent, name: string): Target {
  if (referent.kind === 'built-in') return { key: name, describe: () => '', whyFixed: 'It is a built-in type.' }
  const { location, fullName } = referent
  const key = `${location.file} ${fullName}`
  if (referent.kind === 'import') {
    return { key, location, describe: () => describeImport(referent), whyFixed: `${referent.from} gives it its name.` }
  }
  const namesakes = (): TypeDefinition[] => definitionsNamed(snapshot, location.file, fullName)
  return {
    key,
    location,
    describe: () => describeDefinitions(namesakes().length ? namesakes() : [referent]),
    whyFixed: isInstalled(location.file)
      ? 'It belongs to an installed package.'
      : CODE_FILE.test(location.file)
        ? `It is declared in the code of ${location.file}.`
        : undefined,
  }
}

/** A definition's member or enum value of a name, if it has one. */
export function memberTarget(owner: TypeDefinition, name: string): Target | undefined {
  const members = owner.members.filter((member) => keyOf(member) === name)
  const value = owner.values?.find((each) => each.name === name)
  const location = (value ?? members[0])?.location
  return (
    location && {
      key: `${location.file} ${owner.fullName}#${name}`,
      location,
      describe: () => (value ? describeValue(owner, value) : describeMembers(members)),
      whyFixed: 'It is a member, and the code that uses it would keep the old name.',
    }
  )
}
