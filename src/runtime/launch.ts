// The files that Node.js starts are made of this, and the build lowers its syntax for releases that are too old.
import { loadBundle, saveCompiledCode } from './bundles.js'
import { refusalOf } from './supported-node.js'

export function launchCommand(name: string): void {
  const refusal = refusalOf(process.versions)
  if (refusal) {
    console.error(refusal)
    process.exitCode = 1
    return
  }
  process.once('exit', () => saveCompiledCode(name))
  loadBundle(name)
}

/** The code is saved before the example starts, as the example could see a listener for its exit. */
export function launchPreload(name: string): void {
  loadBundle(name)
  saveCompiledCode(name)
}
