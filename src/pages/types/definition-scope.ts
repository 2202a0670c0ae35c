import { formatLocation } from '../../diagnostics/diagnostic.js'
import { XML_FILE } from '../../disk/file-kinds.js'
import type { LinkTarget } from '../../emit/markdown/escape.js'
import { type TypeScope, withParameters } from '../../emit/markdown/types/scope.js'
import { memoize } from '../../js-utils/memoize.js'
import { isDefinition, type Referent, TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'
import type { Call } from '../call.js'
import { type LinkQuestion, typeDirectoryOf } from './type-directory.js'

export const indexOf = memoize((schema: TypesSchema) => new TypeIndex([schema]))

/** The names in a definition. Each means what its schema says, whatever other types of that name the pages show. */
export function definitionScope(call: Call, schema: TypesSchema, owner: TypeDefinition): TypeScope {
  const [directory, index] = [typeDirectoryOf(call.build), indexOf(schema)]
  const find = (name: string): LinkTarget | undefined => {
    const meant = index.resolve(name, owner) ?? index.enumValue(name, owner)?.of
    const known = isDefinition(meant) && (meant.parent || meant.kind === 'enum') ? meant.fullName : name
    return directory.ask(call, questionFor(known, meant, schema))
  }
  return withParameters({ namespace: directory.namespace, find }, owner.typeParameters)
}

/** Which types on the pages a name may mean. A schema need not declare what it uses, but code must. */
function questionFor(name: string, meant: Referent | undefined, schema: TypesSchema): LinkQuestion {
  if (isDefinition(meant)) return { name, definedAt: formatLocation(meant.location) }
  if (!XML_FILE.test(schema.file)) return meant ? { name, definedAt: '' } : { name }
  return { name, isExact: meant?.kind === 'built-in' && meant.origin === 'language' }
}
