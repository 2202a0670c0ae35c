import type { BuiltIn } from '../../model/built-ins.js'
import { isIdentifierName } from '../../model/identifiers.js'
import { quoted } from '../../model/type-expression/literals.js'
import type { TypeImport } from '../../model/types.js'
import { isBuiltin } from '../../runtime/on-demand.js'
import type { Names } from './names.js'

const NODE_TYPES = '/// <reference types="node" />'
const REFERENCES: Partial<Record<BuiltIn['origin'], string>> = {
  node: NODE_TYPES,
  module: NODE_TYPES,
  dom: '/// <reference lib="dom" />',
}

/** The imports of a declaration file. One that no type uses is left out, so its package need not be installed. */
export class Imports {
  readonly #references = new Set<string>()
  /** By module, the local name of each import. */
  readonly #modules = new Map<string, Map<string, string>>()

  constructor(private readonly names: Names) {}

  reference(origin: BuiltIn['origin']): void {
    const directive = REFERENCES[origin]
    if (directive) this.#references.add(directive)
  }

  /** Imports a type and returns its local name, or `undefined` if the type's name is not an identifier. */
  localOf({ from, name, namespace, fullName }: TypeImport): string | undefined {
    if (isBuiltin(from)) this.reference('module')
    if (!isIdentifierName(name)) return undefined
    const locals = this.#modules.get(from) ?? new Map<string, string>()
    const local = locals.get(name) ?? this.names.claimForeign(name === 'default' ? namespace : fullName)
    this.#modules.set(from, locals.set(name, local))
    return local
  }

  statements(): string[] {
    const imports = [...this.#modules].map(([from, locals]) => {
      const list = [...locals].map(([name, local]) => (name === local ? name : `${name} as ${local}`))
      return `import type { ${list.join(', ')} } from ${quoted(from)}`
    })
    const lines = [...[...this.#references].sort(), ...imports]
    return lines.length ? [lines.join('\n')] : []
  }
}
