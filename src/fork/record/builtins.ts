import fs from 'node:fs'
import { intercept } from '../../js-utils/intercept.js'
import { CommonJs } from '../load/node-internals.js'

/** Puts off the patching of built-in modules until their first use, as most examples would load them for nothing. */
export class Builtins {
  readonly #patches = new Map<string, () => void>()
  readonly #listeners = new Map<string, () => void>()

  constructor() {
    const onRequest = ([request]: unknown[]): void => {
      this.#listeners.get(String(request))?.()
      this.patch(String(request))
    }
    intercept(CommonJs, '_load', onRequest)
    intercept(process, 'getBuiltinModule', onRequest)
    Object.defineProperty(fs, 'promises', { get: () => process.getBuiltinModule('node:fs/promises') })
  }

  beforeUse(name: string, patch: () => void): void {
    this.#patches.set(name, patch)
  }

  /** Calls `listener` whenever the module is really asked for, which `patchAll` does not do. */
  onRequest(name: string, listener: () => void): void {
    this.#listeners.set(`node:${name}`, listener)
  }

  /** Patches every module now. An ES module imports built-in modules without a request that could be heard here. */
  patchAll(): void {
    for (const name of this.#patches.keys()) this.patch(name)
  }

  patch(specifier: string): void {
    const name = specifier.replace(/^node:/, '')
    const patch = this.#patches.get(name)
    this.#patches.delete(name)
    patch?.()
  }
}
