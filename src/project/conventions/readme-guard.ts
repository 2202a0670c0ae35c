import { createHash } from 'node:crypto'
import path from 'node:path'
import { cacheFolder, prepareCacheFolder } from '../../cache/cache-folder.js'
import { InputError } from '../../diagnostics/diagnostic.js'
import { causeOf } from '../../disk/file-errors.js'
import { writeAtomically } from '../../disk/write-atomically.js'
import { Job } from '../../job/job.js'

/** How many built READMEs are remembered. More than one is needed, since checks and other branches make their own. */
const REMEMBERED = 20
/** The share of its words that a generated README keeps from one build to the next. */
const LIKENESS = 0.8

/**
 * Keeps a copy and warns before `text` replaces a README that may be someone's own writing. The user never named this
 * output, which is built by convention alone, and a generated README has no mark that tells it from a written one.
 */
export async function guardReadme(job: Job, file: string, text: string): Promise<void> {
  const { workspace } = job
  const record = path.join(cacheFolder(workspace.cwd), 'readmes')
  const built = quietly(job, (probe) => probe.read(record).text.split('\n')) ?? []
  const old = job.kind(file) === 'file' ? workspace.load(file)?.normalised : undefined
  const generated = [text]
  if (old?.text.trim() && old.text !== text && !built.includes(digestOf(old.text))) {
    // After a build in this folder, an unknown README counts as generated only if it came from git, as by a pull.
    if (isLike(old.text, text) && (!built.length || (await isCommitted(job, file)))) generated.push(old.text)
    else {
      const copy = workspace.relative(path.join(cacheFolder(workspace.cwd), `README-${digestOf(old.text)}.md`))
      keep(job, copy, old.text)
      job.warn(
        `This file seems to be written or edited by hand, and a build replaces it. There is a copy in ${copy}.`,
        old.locate(0),
        'Move your text into documentary/, or keep the README yours with "typtych": { "documentary": [] } in package.json.',
      )
    }
  }
  const added = generated.map(digestOf).filter((digest) => !built.includes(digest))
  if (added.length) quietly(job, () => keep(job, record, [...added, ...built].slice(0, REMEMBERED).join('\n')))
}

function isLike(old: string, text: string): boolean {
  const wordsOf = (markdown: string): Set<string> => new Set(markdown.match(/[\p{L}\p{N}]+/gu))
  const [before, after] = [wordsOf(old), wordsOf(text)]
  return [...before].filter((word) => after.has(word)).length >= before.size * LIKENESS
}

async function isCommitted(job: Job, file: string): Promise<boolean> {
  const { WorkTree } = await import('../../git/work-tree.js')
  const absolute = job.workspace.resolve(file)
  return quietly(job, () => WorkTree.around(absolute)?.ask('status', '--porcelain', '--ignored', absolute)) === ''
}

function keep({ workspace }: Job, file: string, text: string): void {
  prepareCacheFolder(workspace.cwd)
  try {
    writeAtomically(workspace.resolve(file), text)
  } catch (error) {
    throw new InputError(`Cannot keep a copy of the README in ${file}: ${causeOf(error)}.`)
  }
}

/** Does optional work in a job of its own, so that its errors and inputs do not count as the build's. */
function quietly<T>({ workspace }: Job, work: (probe: Job) => T): T | undefined {
  const probe = new Job(workspace)
  return probe.attempt(() => work(probe))
}

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12)
}
