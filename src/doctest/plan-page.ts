// The parsers are heavy, so load this module with `await import()`.
import type { Job } from '../job/job.js'
import { scriptKindOf } from './fence.js'
import { fencesIn } from './find/index.js'
import { warnOfMisspeltFlags } from './misspelt-flags.js'
import { OwnPackage } from './own-package.js'
import { type FenceProgram, programOf } from './script/program.js'
import { selectScripts } from './script/select.js'
import { type Exchange, isTranscript, readTranscript } from './transcript.js'
import { type TypedProgram, typedProgramOf } from './type-check/typed-program.js'

/** All that there is to do for one page, as plain data that can be kept. */
export interface PagePlan {
  readonly programs: readonly FenceProgram[]
  readonly transcripts: readonly (readonly Exchange[])[]
  /** What the compiler is to read, if types are checked. */
  readonly typed: readonly TypedProgram[]
  readonly passedOver: number
}

/** Reads the files that make a page. `folder` is where its programs will be saved. */
export async function planPage(job: Job, files: readonly string[], folder: string, types: boolean): Promise<PagePlan> {
  const fences = (await Promise.all(files.map((file) => fencesIn(job, file)))).flat()
  const ours = fences.filter((fence) => isTranscript(fence) || (scriptKindOf(fence) && !fence.isGenerated))
  for (const fence of ours) warnOfMisspeltFlags(job, fence)
  const { chains, idle, passedOver } = selectScripts(job, fences, types)
  const transcripts = fences.filter(isTranscript).map((fence) => job.attempt(() => readTranscript(fence)) ?? [])
  const own = new OwnPackage(job)
  return {
    programs: chains.map((chain) => programOf(chain, own, job.workspace, folder)),
    transcripts: transcripts.filter((exchanges) => exchanges.length),
    typed: [
      ...(types ? chains.map((chain) => typedProgramOf(chain, own, true)) : []),
      ...idle.map((script) => typedProgramOf([script], own, false)),
    ],
    passedOver,
  }
}
