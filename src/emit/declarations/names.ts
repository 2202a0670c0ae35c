import { languageType, platformType, TYPE_KEYWORDS } from '../../model/built-ins.js'
import { bindingName, isIdentifierName } from '../../model/identifiers.js'
import type { TypeDefinition } from '../../model/types.js'
import { pascalCase, UniqueNames } from '../../model/unique-names.js'
import { isClass } from './classes.js'

/** Words that are legal as the name of a variable, but not as the name of a type. */
const NOT_FOR_TYPES = new Set([...TYPE_KEYWORDS, 'as', 'globalThis', 'infer', 'keyof', 'readonly', 'unique'])

/** A key that groups the definitions of one declaration. A function and a type of one name get different keys. */
export function declarationKey({ kind, fullName }: TypeDefinition): string {
  return kind === 'method' ? `${fullName}()` : fullName
}

/** The names at the top of a declaration file. */
export class Names {
  readonly #unique = new UniqueNames()
  readonly #locals = new Map<string, string>()
  /** Maps the local name of a declaration to its exported name, where that is a reserved word. */
  readonly renamedExports = new Map<string, string>()

  constructor(definitions: readonly TypeDefinition[]) {
    const types = new Map(definitions.filter(({ kind }) => kind !== 'method').map((type) => [type.fullName, type]))
    for (const definition of definitions) {
      const key = declarationKey(definition)
      if (this.#locals.has(key)) continue
      const namesake = types.get(definition.fullName)
      const shared = namesake && !isClass(namesake) && this.#localOfEither(definition.fullName)
      this.#locals.set(key, shared || this.#declare(definition.fullName))
    }
  }

  of(definition: TypeDefinition): string {
    return this.#locals.get(declarationKey(definition)) ?? definition.name
  }

  has(name: string): boolean {
    return this.#unique.has(name)
  }

  /** Claims a name for an imported or unknown type. It never hides a global type, which the file may already use. */
  claimForeign(fullName: string): string {
    const last = fullName.slice(fullName.lastIndexOf('.') + 1)
    if (!languageType(last) && !platformType(last)) return this.#claim(fullName)
    return this.#claim(last === fullName ? `_${last}` : pascalCase(fullName))
  }

  /** A free name for `_space.Name`: `Name`, or else `SpaceName`. */
  #claim(fullName: string): string {
    const parts = fullName.split('.')
    const last = parts.pop() ?? ''
    const name = NOT_FOR_TYPES.has(last) ? `_${last}` : bindingName(last)
    return this.#unique.claim(name, parts.join('.'))
  }

  #localOfEither(fullName: string): string | undefined {
    return this.#locals.get(fullName) ?? this.#locals.get(`${fullName}()`)
  }

  #declare(fullName: string): string {
    const local = this.#claim(fullName)
    const wanted = fullName.slice(fullName.lastIndexOf('.') + 1)
    if (local === `_${wanted}` && isIdentifierName(wanted)) this.renamedExports.set(local, wanted)
    return local
  }
}
