import { Script } from 'node:vm'
import { borrowBytes } from '../disk/borrow-bytes.js'
import { CodeCache } from './code-cache.js'
import { importModule } from './import-module.js'
import { ownFile } from './own-package.js'

const loaded = new Map<string, { exports: unknown; script: Script; cache: CodeCache }>()

/**
 * Runs one of the build's bundles, once, and returns its exports. A bundle is a function of its host, in ASCII.
 * `require` would compile it afresh in every process, and in an example would pass it through the hooks.
 */
export function loadBundle<Exports>(name: string): Exports {
  if (!loaded.has(name)) {
    const filename = ownFile(`dist/bundles/${name}.js`)
    const source = borrowBytes(filename).toString('latin1')
    const cache = new CodeCache(filename)
    const script = new Script(source, { filename, cachedData: cache.code })
    loaded.set(name, { script, cache, exports: script.runInThisContext()({ filename, importModule, loadBundle }) })
  }
  return loaded.get(name)?.exports as Exports
}

/** Saves the compiled code of every bundle that this process has loaded. */
export function saveCompiledCode(command: string): void {
  for (const { script, cache } of loaded.values()) cache.save(script, command)
}
