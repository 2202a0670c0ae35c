import fs from 'node:fs'
import { Script } from 'node:vm'
import { importModule } from './import-module.js'
import { ownFile } from './own-package.js'

const loaded = new Map<string, unknown>()

/**
 * Runs one of the build's bundles, once, and returns its exports. A bundle is a function of its host.
 * In an example, `require` would pass it through the hooks.
 */
export function loadBundle<Exports>(name: string): Exports {
  if (!loaded.has(name)) {
    const filename = ownFile(`dist/bundles/${name}.js`)
    const script = new Script(fs.readFileSync(filename, 'utf8'), { filename })
    loaded.set(name, script.runInThisContext()({ filename, importModule, loadBundle }))
  }
  return loaded.get(name) as Exports
}
