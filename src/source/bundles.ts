import fs from 'node:fs'
import { Script } from 'node:vm'
import { bytecodeOf } from './bytecode.js'
import { importModule } from './import-module.js'
import { ownFile } from './own-package.js'

const loaded = new Map<string, unknown>()

/**
 * Runs one of the build's bundles, once, and returns its exports. A bundle is a function of its host, in ASCII.
 * `require` would compile it afresh in every process, and in an example would pass it through the hooks.
 */
export function loadBundle<Exports>(name: string): Exports {
  if (!loaded.has(name)) {
    const filename = ownFile(`dist/bundles/${name}.js`)
    const source = fs.readFileSync(filename)
    const script = new Script(source.toString('latin1'), { filename, cachedData: bytecodeOf(filename, source) })
    loaded.set(name, script.runInThisContext()({ filename, importModule, loadBundle }))
  }
  return loaded.get(name) as Exports
}
