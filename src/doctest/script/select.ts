import type { Job } from '../../job/job.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { ARROW } from '../expectation.js'
import { type Fence, scriptKindOf } from '../fence.js'
import { type Import, importsOfFragment } from './imports.js'
import { type Chain, type FenceScript, readScript } from './script.js'

/** A page's imports for browsers, Deno and Bun, which would replace those that Node.js can follow. */
const FOR_OTHER_RUNTIME = /^(?!node:)[a-z]+:/

/** What becomes of the scripts of a page. */
export interface Selection {
  readonly chains: readonly Chain[]
  /** The whole TypeScript programs among the fences that do not run. */
  readonly idle: readonly FenceScript[]
  readonly passedOver: number
}

/** Chooses the fences that run, and joins each that is marked `continue` to the one before it. */
export function selectScripts(job: Job, fences: readonly Fence[], wantsIdle: boolean): Selection {
  const chains: [FenceScript, ...FenceScript[]][] = []
  const idle: FenceScript[] = []
  const imports = new Map<string, Import>()
  let passedOver = 0
  let isBroken = false
  for (const fence of fences.filter(scriptKindOf)) {
    const has = (flag: string): boolean => fence.flags.includes(flag)
    const isMarked = has('run') || has('continue')
    const isOurs = !has('ignore') && !fence.isGenerated
    const isTried: boolean = isOurs && (isMarked || ARROW.test(fence.code)) && !(has('continue') && isBroken)
    const script: FenceScript | undefined = isTried ? job.attempt(() => readScript(fence, imports)) : undefined
    const runs = script && (isMarked || script.subjects.length)
    if (runs && has('continue') && chains.length) chains.at(-1)?.push(script)
    else if (runs) chains.push([script])
    else if (script || !isTried) passedOver++
    if (isTried && (runs || !script)) isBroken = !script
    if (wantsIdle && isOurs && !isTried) idle.push(...wholeTypescript(fence, imports))
    const found = has('ignore') ? [] : (script?.imports ?? importsOfFragment(fence))
    for (const one of found) if (!FOR_OTHER_RUNTIME.test(one.specifier)) imports.set(one.name, one)
  }
  return { chains, idle, passedOver }
}

/** A fence that imports something is taken for a program. One that does not may be a signature or a sketch. */
function wholeTypescript(fence: Fence, imports: ReadonlyMap<string, Import>): FenceScript[] {
  const script = scriptKindOf(fence)?.startsWith('ts') ? orUndefined(() => readScript(fence, imports)) : undefined
  return script?.imports.length ? [script] : []
}
