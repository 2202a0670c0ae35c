// The program of each fence loads this, to note what its statements give.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { fieldAt } from '../../js-utils/fields.js'
import { describeError, describePrint, describeValue } from './describe.js'
import { type Check, REPORT_START, type Sighting } from './protocol.js'

const { writeFileSync } = fs
const { stringify } = JSON

/** A module that may lend names to a fence, and whether the name in hand is also that of its package. */
type Lender = readonly [namespace: Record<string, unknown>, isNamesake: boolean]

export class Probe {
  /** `import.meta`, as a file beside the page has it. */
  readonly meta: ImportMeta & { main: boolean }
  readonly require: NodeJS.Require
  readonly #checks: readonly Check[]
  readonly #sightings: Sighting[] = []

  constructor(page: string, checks: readonly Check[]) {
    this.#checks = checks
    this.require = createRequire(page)
    const resolve = (specifier: string): string => {
      const found = specifier.startsWith('.') ? this.fromPage(specifier) : this.require.resolve(specifier)
      return path.isAbsolute(found) ? pathToFileURL(found).href : found
    }
    this.meta = { url: pathToFileURL(page).href, filename: page, dirname: path.dirname(page), main: true, resolve }
    process.on('exit', () => writeFileSync(1, `${REPORT_START}${stringify(this.#sightings)}\n`))
  }

  /** The specifier of a dynamic `import`, with a relative path taken from the page. */
  fromPage<T>(specifier: T): T | string {
    return /^\.\.?\//.test(String(specifier)) ? new URL(String(specifier), this.meta.url).href : specifier
  }

  value<T>(id: number, value: T): T {
    const check = this.#checks[id] as Check
    const see = (seen: unknown): unknown => this.#sightings.push({ id, kind: 'value', ...describeValue(seen, check) })
    if (check.expectsError && value instanceof Promise) value.then(see, (error) => this.error(id, error))
    else see(value)
    return value
  }

  error(id: number, error: unknown): void {
    this.#sightings.push({ id, kind: 'error', ...describeError(error) })
  }

  /** Takes the place of `console.log` in a statement with an expectation. */
  printer(id: number): (...args: unknown[]) => void {
    return (...args) =>
      void this.#sightings.push({ id, kind: 'print', ...describePrint(args, this.#checks[id] as Check) })
  }

  /** Throws what Node.js would if a module lacks an export. */
  expectExport(namespace: object, name: string, specifier: string): void {
    if (name in Object(namespace) || name in Object(fieldAt(namespace, 'default'))) return
    throw new SyntaxError(`The requested module '${specifier}' does not provide an export named '${name}'`)
  }

  /** What the first module that has a name exports by it, or else the global variable. */
  borrow(name: string, lenders: readonly Lender[]): unknown {
    for (const [namespace, isNamesake] of lenders) {
      const main = namespace.default as Record<string, unknown> | undefined
      if (name in namespace) return namespace[name]
      // Node.js does not find every name that a CommonJS module exports.
      if (main && Object.prototype.propertyIsEnumerable.call(main, name)) return main[name]
      if (isNamesake || main?.name === name) return main ?? namespace
    }
    return fieldAt(globalThis, name)
  }

  /** Makes a name a global variable if a module exports it. Otherwise its use is a `ReferenceError` on its own line. */
  borrowIfExported(name: string, lenders: readonly Lender[]): void {
    const value = this.borrow(name, lenders)
    if (value !== undefined) Reflect.set(globalThis, name, value)
  }
}
