import path from 'node:path'
import { hasErrors } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../diagnostics/limits.js'
import type { SourceFile } from '../diagnostics/source-file.js'
import { Job, type JobRecord } from '../job/job.js'
import type { Workspace } from '../job/workspace.js'
import { isRecord } from '../js-utils/fields.js'
import { memoize } from '../js-utils/memoize.js'
import { ownEdition } from '../runtime/own-package.js'
import { cacheFolder, prepareCacheFolder } from './cache-folder.js'
import { Entries } from './entries.js'
import { confirm, type Fact, factOfLink, hasChangedSince, MISSING, observe, recheck } from './facts.js'

/**
 * What a result is kept under. A list starts with the name of its slot, which holds one result at a time, and goes on
 * with all else that the result is made from, apart from files.
 */
export type ResultKey = string | readonly [slot: string, ...basis: unknown[]]

interface KeptResult {
  /** A `text` in the value is left empty here, and kept as the text of the entry. */
  readonly value: unknown
  readonly record: JobRecord
  readonly facts: readonly Fact[]
}

/**
 * The result of `make`, from an earlier run if all that it read through its job is unchanged. Its inputs and warnings
 * reach `job` either way. The result must be plain JSON, and one that comes with an error is not kept.
 * `holds` may refuse an earlier result, if that rests on something that is known only once it has been made.
 */
export function kept<T>(job: Job, key: ResultKey, make: (job: Job) => T, holds?: (value: T) => boolean): T {
  const found = findKept(job, key, holds)
  if (found) return found.value
  const maker = new Job(job.workspace)
  try {
    return keep(maker, key, make(maker))
  } finally {
    job.adopt(maker)
  }
}

/** As `kept`, for work that awaits. */
export async function keptAsync<T>(
  job: Job,
  key: ResultKey,
  make: (job: Job) => Promise<T>,
  holds?: (value: T) => boolean,
): Promise<T> {
  const found = findKept(job, key, holds)
  if (found) return found.value
  const maker = new Job(job.workspace)
  try {
    return keep(maker, key, await make(maker))
  } finally {
    job.adopt(maker)
  }
}

function findKept<T>(job: Job, key: ResultKey, holds?: (value: T) => boolean): { value: T } | undefined {
  const { workspace } = job
  if (workspace.isInert) return undefined
  const [entries, address] = [entriesOf(workspace), addressOf(workspace, key)]
  const entry = workspace.usesKeptResults ? entries.read(...address) : undefined
  if (!entry) return undefined
  const { value: result, text } = entry
  const value = (text ? { ...(result.value as object), text } : result.value) as T
  // Watch mode must hear of an input before it is looked at.
  for (const { file } of result.facts) workspace.onInput?.(file)
  const facts = result.facts.flatMap((fact) => (!workspace.differsFromDisk(fact.file) && recheck(fact)) || [])
  if (facts.length < result.facts.length || holds?.(value) === false) return undefined
  // With their present stamps, files that were new or merely touched need not be read again.
  if (facts.some(({ stamp }, index) => stamp !== result.facts[index]?.stamp))
    entries.write(...address, { ...result, facts }, text)
  job.replay(result.record)
  return { value }
}

function keep<T>(maker: Job, key: ResultKey, value: T): T {
  const { workspace } = maker
  if (workspace.isInert) return value
  const record = maker.record()
  const facts = [
    ...record.inputs.map(([file, seen]) => factOf(workspace, file, seen)),
    ...record.links.map(([file, real]) => factOfLink(file, real)),
  ]
  if (facts.every((fact) => fact !== undefined) && !hasErrors(record.diagnostics)) {
    const text = isRecord(value) && typeof value.text === 'string' ? value.text : ''
    const result = { value: text ? { ...value, text: '' } : value, record, facts }
    writableEntriesOf(workspace).write(...addressOf(workspace, key), result, text)
  }
  return value
}

/** Many results rest on one file. A fact that was true of its text once says the same of that text ever after. */
const factsOfSources = new WeakMap<SourceFile, Fact>()

/** What an input is on disk, or `undefined` if the job may have seen something else. */
function factOf(workspace: Workspace, file: string, seen: JobRecord['inputs'][number][1]): Fact | undefined {
  if (workspace.differsFromDisk(file)) return undefined
  const source = seen === 'whole' && workspace.loaded(file)
  if (source) {
    if (!factsOfSources.has(source)) {
      const fact = confirm(observe('content', file))
      if (fact && workspace.isOnDisk(file)) factsOfSources.set(source, fact)
    }
    return factsOfSources.get(source)
  }
  const { stamp: kind } = observe('kind', file)
  if (seen !== 'whole')
    return (seen === 'nothing' ? MISSING : seen) === kind ? { aspect: 'kind', file, stamp: kind } : undefined
  const fact = confirm(observe(kind === 'folder' ? 'listing' : 'content', file))
  // Of a file that another program read, such as the compiler, only the time tells whether it is still the same.
  return hasChangedSince(file, workspace.startedAt) ? undefined : fact
}

function addressOf({ cwd, strict }: Workspace, key: ResultKey): [slot: string, key: string] {
  // ALAMODE_ENV changes what an import means, which many results rest on.
  const basis = [ownEdition(), cwd, strict, process.env.ALAMODE_ENV, key]
  return [typeof key === 'string' ? key : key[0], JSON.stringify(basis)]
}

const entriesOf = memoize(({ cwd }: Workspace) => new Entries<KeptResult>(path.join(cacheFolder(cwd), 'results')))

const writableEntriesOf = memoize((workspace: Workspace): Entries<KeptResult> => {
  prepareCacheFolder(workspace.cwd)
  entriesOf(workspace).prune(LIMITS.keptResults)
  return entriesOf(workspace)
})
