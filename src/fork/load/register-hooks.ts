import Module from 'node:module'
import { type Bridge, bridgeUrl } from './bridge.js'

/**
 * The first release of each line whose `registerHooks` leaves imported CommonJS a whole `require`.
 * Before it, any load hook costs such modules their `require.cache`.
 */
const SOUND_SINCE: Readonly<Record<string, string>> = {
  20: '99',
  21: '99',
  22: '22.22.3',
  23: '99',
  24: '24.11.1',
  25: '25.1',
}

/** Has Node.js call the hooks for every later import: in this thread if it can, or else in a thread of their own. */
export function registerHooks({ resolve, load }: Bridge['hooks']): void {
  const { node } = process.versions
  const since = SOUND_SINCE[Number.parseInt(node, 10)] ?? node
  const inThread = Reflect.get(Module, 'registerHooks')
  if (inThread && node.localeCompare(since, 'en', { numeric: true }) >= 0) inThread({ resolve, load })
  // Node.js preloads `--require` in the hooks' thread too, so that thread has a bridge of its own.
  else Module.register(bridgeUrl('hooks', undefined, ['resolve', 'load']))
}
