/** Exports by name. */
export type Exports = Record<string, unknown>

/** Lends its name to the exports, so that they print as Node.js prints those of an ES module. */
class Module {}

/** The exports of a compiled module, and those who hold copies of them. */
export class Namespace {
  readonly values: Exports = Object.create(null, {
    [Symbol.toStringTag]: { value: 'Module' },
    [Symbol.for('nodejs.util.inspect.custom')]: {
      value: () => Object.assign(Object.setPrototypeOf(new Module(), null), this.values),
    },
  })
  readonly #getters = new Map<string, () => unknown>()
  readonly #followers: (() => void)[] = []

  has(name: string): boolean {
    return this.#getters.has(name)
  }

  get isEmpty(): boolean {
    return this.#getters.size === 0
  }

  /** The first definition of a name holds, as a module's own export beats one from `export *`. */
  define(name: string, get: () => unknown): void {
    if (!this.has(name)) this.#getters.set(name, get)
  }

  /** Calls `follower` whenever an export changes. */
  follow(follower: () => void): void {
    this.#followers.push(follower)
  }

  /** Puts the names in the order that an ES module has. */
  sort(): void {
    for (const name of Object.keys(this.values).sort()) {
      const value = this.values[name]
      delete this.values[name]
      this.values[name] = value
    }
  }

  /** Reads the module's variables again. */
  refresh(): void {
    let changed = false
    for (const [name, get] of this.#getters) {
      try {
        const value = get()
        changed ||= !(name in this.values) || !Object.is(value, this.values[name])
        this.values[name] = value
      } catch {
        // The variable is not initialised yet, as happens in a cycle of imports.
      }
    }
    if (changed) for (const follower of this.#followers) follower()
  }
}
