import path from 'node:path'
import { InputError } from '../../diagnostics/diagnostic.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { refusalOf } from '../../runtime/supported-node.js'

/** A copy of Node.js. */
interface NodeProgram {
  readonly path: string
  readonly version: string
}

/** These imitate Node.js, down to `process.versions.node`, but not the hooks that load and record an example. */
const OTHER_RUNTIMES = ['bun', 'deno']
const PROBE = 'JSON.stringify([process.execPath, process.versions])'
const PROBE_TIMEOUT_MS = 10_000

const foundByPath = new Map<string, NodeProgram | undefined>()

/** The Node.js that runs examples: this process's own or, under Bun or Deno, the first suitable one on the PATH. */
export function findNode(): NodeProgram | undefined {
  if (isNode(process.versions)) return { path: process.execPath, version: process.versions.node }
  const { PATH = '' } = process.env
  if (!foundByPath.has(PATH)) foundByPath.set(PATH, firstNodeIn(PATH.split(path.delimiter).filter(Boolean)))
  return foundByPath.get(PATH)
}

/** As `findNode`, but throws an `InputError` if there is none. */
export function requireNode(): NodeProgram {
  const node = findNode()
  if (node) return node
  throw new InputError('Examples need Node.js, and the PATH has no release of it that typtych supports.')
}

function isNode(versions: NodeJS.ProcessVersions): boolean {
  return !OTHER_RUNTIMES.some((name) => name in versions)
}

/** Each candidate is asked what it is, because Bun and Deno put themselves on the PATH under the name `node`. */
function firstNodeIn(folders: readonly string[]): NodeProgram | undefined {
  const { spawnSync } = process.getBuiltinModule('node:child_process')
  const env = { ...process.env, NODE_OPTIONS: '' }
  for (const folder of folders) {
    const candidate = path.resolve(folder, process.platform === 'win32' ? 'node.exe' : 'node')
    const options = { env, encoding: 'utf8', timeout: PROBE_TIMEOUT_MS, windowsHide: true } as const
    const node = orUndefined(() => {
      const [execPath, versions] = JSON.parse(spawnSync(candidate, ['-p', PROBE], options).stdout)
      return isNode(versions) && !refusalOf(versions) ? { path: execPath, version: versions.node } : undefined
    })
    if (node) return node
  }
  return undefined
}
