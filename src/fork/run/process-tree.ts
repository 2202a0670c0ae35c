import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { orUndefined } from '../../js-utils/or-undefined.js'

const IS_WINDOWS = process.platform === 'win32'

/** Whether programs start as leaders of their own process groups. On Windows, that would open a console instead. */
export const USES_GROUPS = !IS_WINDOWS

/** Kills a running process and all that descend from it, even those that have left its group. */
export function killTree(root: number): void {
  if (IS_WINDOWS) {
    spawnSync('taskkill', ['/pid', String(root), '/t', '/f'], { stdio: 'ignore', windowsHide: true })
    return
  }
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
