import path from 'node:path'
import { cacheFolder, prepareCacheFolder } from '../../cache/cache-folder.js'
import { Entries } from '../../cache/entries.js'
import { type Aspect, confirm, digestOfText, type Fact, type Observation, observe, recheck } from '../../cache/facts.js'
import { LIMITS } from '../../diagnostics/limits.js'
import { ownEdition } from '../../runtime/own-package.js'
import { VARIABLE_NAMES } from '../record/protocol.js'
import { variableOf } from '../run/environment.js'
import { findNode } from '../run/find-node.js'
import type { Environment, Outcome } from '../run/runnable.js'
import { type CacheAddress, CompiledModules } from './compiled-modules.js'
import { treeOf } from './tree.js'

/** Variables that act on a program without its reading them. They are no secrets, so a key holds their values. */
const IMPLICIT_VARIABLES = [
  ...['NODE_OPTIONS', 'NODE_PATH', 'NODE_NO_WARNINGS', 'NODE_DEBUG', 'NODE_PENDING_DEPRECATION'],
  ...['NODE_PRESERVE_SYMLINKS', 'NODE_ICU_DATA'],
  ...['TZ', 'LANG', 'LC_ALL', 'LC_MESSAGES'],
]

/** What a run looked at, and what it wrote. */
export interface Footprint {
  readonly observations: readonly Observation[]
  /** The names of environment variables. */
  readonly variables: readonly string[]
  readonly written: ReadonlySet<string>
  /** The written paths of which nothing older is left. All that is below such a folder is the run's work. */
  readonly made: readonly string[]
}

interface CachedRun {
  readonly outcome: Outcome
  readonly facts: readonly Fact[]
  /** The files and folders that the run wrote, as it left them. Other examples and the page may rely on them. */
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
    const edition = [ownEdition(), findNode()?.version, process.platform, cwd].join(' ')
    this.address = { folder: cacheFolder(cwd), edition }
    this.modules = new CompiledModules(this.address)
    this.#runs = new Entries(path.join(this.address.folder, 'runs'))
  }

  find(key: string, env: Environment): CachedRun | undefined {
    const run = this.#runs.read(key, this.#fullKey(key, env))?.value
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

  /** Forgets which facts were found to hold. Any run may change files, so this is called after each. */
  forgetChecks(): void {
    this.#checked.clear()
  }

  /** Keeps an outcome, unless a path that the run looked at changed before its end. Returns that path. */
  keep(key: string, env: Environment, outcome: Outcome, footprint: Footprint): string | undefined {
    const changed: string[] = []
    const confirmAll = (observations: readonly Observation[]): Fact[] =>
      observations.flatMap((observation) => {
        const fact = confirm(observation)
        if (!fact) changed.push(observation.file)
        return fact ?? []
      })
    const facts = confirmAll(footprint.observations)
    const products = changed.length ? [] : confirmAll(observeProducts(footprint))
    if (changed.length) return changed[0]
    const variables = Object.fromEntries(footprint.variables.map((name) => [name, digestOfVariable(env, name)]))
    this.#runs.write(key, this.#fullKey(key, env), { outcome, facts, products, variables })
    return undefined
  }

  #fullKey(key: string, env: Environment): string {
    return JSON.stringify([this.address.edition, key, IMPLICIT_VARIABLES.map((name) => variableOf(env, name))])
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

/** The present state of all that a run wrote. The permissions count, because they decide whether a write succeeds. */
function observeProducts({ written, made }: Footprint): Observation[] {
  const trees = made.flatMap((start) => treeOf(start, false))
  const files = new Set([...written, ...trees.map(({ file }) => file)])
  const aspects: Aspect[] = ['content', 'permissions', 'link']
  return [
    ...[...files].flatMap((file) => aspects.map((aspect) => observe(aspect, file))),
    ...trees.filter(({ kind }) => kind === 'folder').map(({ file }) => observe('listing', file)),
  ]
}

function sameStamps(facts: readonly Fact[], others: readonly Fact[]): boolean {
  return facts.every(({ stamp }, index) => stamp === others[index]?.stamp)
}

/** The digest of a variable's value or, for `VARIABLE_NAMES`, of the list of all names. */
export function digestOfVariable(env: Environment, name: string, platform = process.platform): string {
  if (name === VARIABLE_NAMES) return digestOfText(Object.keys(env).sort().join('='))
  const value = variableOf(env, name, platform)
  // For each command that it runs, Yarn makes a temporary folder with a new name, and puts it on the PATH.
  return digestOfText(env.BERRY_BIN_FOLDER ? value?.replaceAll(env.BERRY_BIN_FOLDER, '\0') : value)
}
