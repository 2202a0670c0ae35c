import { types } from 'node:util'
import type { Exports, Namespace } from './namespace.js'

/**
 * What `import` sees of a module that is not the project's own ES module. Every property is a named export. The default
 * is the whole, unless that was compiled from an ES module and the importer does not ask for Node.js's exact rules.
 */
export function asImported(exported: unknown, followsNode: boolean): Exports {
  if (types.isModuleNamespaceObject(exported)) return exported as Exports
  const whole = Object(exported) as Exports
  const hasOwnDefault = !followsNode && whole.__esModule && 'default' in whole
  const view: Exports = { default: hasOwnDefault ? whole.default : exported }
  // Properties are read late, because in a cycle they come later, and some are getters that warn or load.
  return new Proxy(view, {
    get: (_, name: string) => (name === 'default' ? view.default : whole[name]),
    has: (_, name) => name === 'default' || name in whole,
    ownKeys: () => [...new Set(['default', ...Object.keys(whole)])],
    getOwnPropertyDescriptor: (_, name: string) =>
      name === 'default' || Object.hasOwn(whole, name)
        ? {
            enumerable: true,
            configurable: true,
            writable: true,
            value: name === 'default' ? view.default : whole[name],
          }
        : undefined,
  })
}

/** Copies a module's exports to what `require` gives. */
export function mirror({ values }: Namespace, target: unknown): void {
  if (Object(target) !== target) return
  for (const name of Object.keys(values)) Reflect.set(target as object, name, values[name])
}

/**
 * What `require` gives under ÀLaMode: the default export itself, with the named ones as its properties. It gets a
 * `default` too, for those who expect what Node.js gives. The additions are hidden, so that it prints as before.
 */
export function asDefaultExport({ values }: Namespace): unknown {
  const { default: main } = values
  if (!Object.isExtensible(main)) return Object.keys(values).length === 1 ? main : values
  for (const name of Object.keys(values)) {
    if (name in (main as object)) continue
    const set = (value: unknown): void => {
      Object.defineProperty(main, name, { value, writable: true, enumerable: true })
    }
    Object.defineProperty(main, name, { get: () => values[name], set, configurable: true })
  }
  return main
}
