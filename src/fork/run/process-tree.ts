import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { orUndefined } from '../../js-utils/or-undefined.js'

const IS_WINDOWS = process.platform === 'win32'
const TASKKILL_TIMEOUT_MS = 10_000

/** Whether programs start as leaders of their own process groups. On Windows, that would open a console instead. */
export const USES_GROUPS = !IS_WINDOWS

/** Kills a running process and all that descend from it, even those that have left its group. */
export function killTree(root: number): void {
  if (IS_WINDOWS) killWindowsTree(root)
  else killUnixTree(root)
}

/**
 * `taskkill` may be missing, forbidden or stuck. The root is then killed alone, which is enough for Node.js:
 * it keeps its children in a job object, which Windows ends with it.
 */
function killWindowsTree(root: number): void {
  // By its bare name, a `taskkill.exe` in the project would come first.
  const taskkill = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe')
  const options = { stdio: 'ignore', windowsHide: true, timeout: TASKKILL_TIMEOUT_MS } as const
  orUndefined(() => spawnSync(taskkill, ['/pid', String(root), '/t', '/f'], options))
  orUndefined(() => process.kill(root, 'SIGKILL'))
}

function killUnixTree(root: number): void {
  const parents = parentIds()
  const tree = new Set([root])
  for (const member of tree) for (const [id, parent] of parents) if (parent === member) tree.add(id)
  for (const id of tree) {
    killGroup(id)
    orUndefined(() => process.kill(id, 'SIGKILL'))
  }
}

/** Kills what is left of the group that a process led. On Windows, Node.js ends a process's children with it. */
export function killGroup(leader: number): void {
  if (USES_GROUPS) orUndefined(() => process.kill(-leader, 'SIGKILL'))
}

/** Each process with its parent. Small Linux images have no `ps`, and other systems have no `/proc`. */
function parentIds(): (readonly [id: number, parent: number])[] {
  if (process.platform === 'linux') {
    const ids = (orUndefined(() => fs.readdirSync('/proc')) ?? []).map(Number).filter(Boolean)
    return ids.map((id) => {
      const stat = orUndefined(() => fs.readFileSync(`/proc/${id}/stat`, 'utf8')) ?? ''
      return [id, Number(stat.slice(stat.lastIndexOf(')')).split(' ')[2])]
    })
  }
  const table = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8' }).stdout ?? ''
  return [...table.matchAll(/(\d+) +(\d+)/g)].map(([, id, parent]) => [Number(id), Number(parent)])
}
