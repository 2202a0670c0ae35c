import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { scriptOf } from './project.js'

/** Starts a command that keeps running, until the test ends. `until` waits for a message, and gives all up to it. */
export function running(t, p, line) {
  const [command, ...args] = line.split(' ')
  const child = spawn(process.execPath, [scriptOf(command), ...args], { cwd: p.dir, env: p.env })
  const ended = once(child, 'close')
  t.teardown(() => child.kill() && ended)
  let unread = ''
  child.stderr.setEncoding('utf8').on('data', (text) => {
    unread += text
  })
  const hasEnded = () => ended.then(() => Promise.reject(new Error(`${line} ended:\n${unread}`)))
  return {
    async until(message = 'Watching for changes.') {
      while (!unread.includes(message)) await Promise.race([once(child.stderr, 'data'), hasEnded()])
      const read = unread.slice(0, unread.indexOf(message) + message.length)
      unread = unread.slice(read.length)
      return read
    },
  }
}
