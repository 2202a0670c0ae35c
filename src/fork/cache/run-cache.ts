import path from 'node:path'
import { LIMITS } from '../../diagnostics/limits.js'
import { cacheFolder, prepareCacheFolder } from '../../disk/cache-folder.js'
import { ownVersion } from '../../runtime/own-package.js'
import { VARIABLE_NAMES } from '../record/protocol.js'
import type { Environment, Outcome } from '../run/runnable.js'
import { type CacheAddress, CompiledModules } from './compiled-modules.js'
import { Entries } from './entries.js'
import { confirm, digestOfText, type Fact, type Observation, observe, recheck } from './facts.js'

/** Raised whenever entries change in shape or meaning, as an install from git may be newer under the same version. */
const FORMAT = 3

/** Variables that act on a program without its reading them. They are no secrets, so a key holds their values. */
const IMPLICIT_VARIABLES = [
  ...['NODE_OPTIONS', 'NODE_PATH', 'NODE_NO_WARNINGS', 'NODE_DEBUG'],
  ...['TZ', 'LANG', 'LC_ALL', 'LC_MESSAGES'],
]

/** What a run looked at, and what it wrote. */
export interface Footprint {
  readonly observations: readonly Observation[]
  /** The names of environment variables. */
  readonly variables: readonly string[]
  readonly written: ReadonlySet<string>
}

interface CachedRun {
  readonly outcome: Outcome
  readonly facts: readonly Fact[]
  /** The files that it wrote, as it left them. Other examples and the page may rely on them. */
  readonly products: readonly Fact[]
  /** The digest of each environment variable that was read. */
  readonly variables: Readonly<Record<string, string>>
}

/** The outcomes of runs, each good for as long as all that the run looked at stays as it was. */
export class RunCache {
  readonly address: CacheAddress
  readonly modules: CompiledModules
  readonly #runs: Entries<CachedRun>
  /** Examples share most of their modules, so each fact is checked once. */
  readonly #checked = new Map<string, Fact | undefined>()
  #isPrepared = false

  constructor(readonly cwd: string) {
    const edition = [ownVersion(), FORMAT, Number.parseInt(process.versions.node, 10), process.platform, cwd].join(' ')
    this.address = { folder: cacheFolder(cwd), edition }
    this.modules = new CompiledModules(this.address)
    this.#runs = new Entries(path.join(this.address.folder, 'runs'))
  }

  find(key: string, env: Environment): CachedRun | undefined {
    const run = this.#runs.read(key, this.#fullKey(key, env))
    if (!run || Object.entries(run.variables).some(([name, digest]) => digestOfVariable(env, name) !== digest)) {
      return undefined
    }
    const facts = this.#recheckAll(run.facts)
    const products = facts && this.#recheckAll(run.products)
    if (!facts || !products) return undefined
    // With their present stamps, files that were new or merely touched need not be read again.
    if (!sameStamps(facts, run.facts) || !sameStamps(products, run.products)) {
      this.#runs.write(key, this.#fullKey(key, env), { ...run, facts, products })
    }
    return run
  }

  /** Drops the outcome that a new run is about to replace, and readies the folder. */
  beforeRun(key: string): void {
    this.#runs.remove(key)
    if (this.#isPrepared) return
    this.#isPrepared = true
    prepareCacheFolder(this.cwd)
    for (const entries of [this.#runs, this.modules.entries]) entries.prune(LIMITS.cacheEntries)
  }

  /** To be called after any run, as that may have changed files. */
  forgetChecks(): void {
    this.#checked.clear()
  }

  /** Keeps an outcome, unless something that the run looked at changed before its end. */
  keep(key: string, env: Environment, outcome: Outcome, { observations, variables: names, written }: Footprint): void {
    const facts = observations.flatMap((observation) => confirm(observation) ?? [])
    if (facts.length < observations.length) return
    const products = [...written].flatMap((file) => confirm(observe('content', file)) ?? [])
    if (products.length < written.size) return
    const variables = Object.fromEntries(names.map((name) => [name, digestOfVariable(env, name)]))
    this.#runs.write(key, this.#fullKey(key, env), { outcome, facts, products, variables })
  }

  #fullKey(key: string, env: Environment): string {
    return JSON.stringify([this.address.edition, key, IMPLICIT_VARIABLES.map((name) => env[name])])
  }

  #recheckAll(facts: readonly Fact[]): Fact[] | undefined {
    const current: Fact[] = []
    for (const fact of facts) {
      const id = `${fact.aspect} ${fact.stamp} ${fact.digest} ${fact.file}`
      const now = this.#checked.has(id) ? this.#checked.get(id) : recheck(fact)
      this.#checked.set(id, now)
      if (!now) return undefined
      current.push(now)
    }
    return current
  }
}

function sameStamps(facts: readonly Fact[], others: readonly Fact[]): boolean {
  return facts.every(({ stamp }, index) => stamp === others[index]?.stamp)
}

function digestOfVariable(env: Environment, name: string): string {
  return digestOfText(name === VARIABLE_NAMES ? Object.keys(env).sort().join('=') : env[name])
}
