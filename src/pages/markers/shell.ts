import { InputError } from '../../diagnostics/diagnostic.js'
import { dedent, trimBlankLines } from '../../text/text.js'
import type { Call } from '../call.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { defineMarker } from '../marker.js'
import { environmentOf, expectationsOf } from '../programs/run-attributes.js'
import { Runs } from '../programs/runs.js'
import { session } from '../programs/session.js'
import { asShellWord } from '../programs/shell-word.js'

/** `<shell command language err noTrim noconsole>line</shell>`: a line for the system's shell, and its output. */
export default defineMarker({
  prepare(call) {
    call.expect(DESCRIPTIONS.shell.attributes)
    const line = lineOf(call)
    if (!line) throw new InputError('The shell needs a command.')
    return Runs.of(call).ask(call, {
      runnable: { kind: 'shell', line, env: environmentOf(call), answers: [] },
      shows: call.flag('err') ? 'stderr' : 'stdout',
      ...expectationsOf(call),
    })
  },

  async render(call, request) {
    const outcome = await Runs.of(call).outcome(call, request)
    return session(call, outcome[request.shows], {
      line: request.runnable.line,
      user: call.flag('noconsole') ? undefined : 'user',
      language: call.text('language'),
      untrimmed: call.flag('noTrim'),
    })
  },
})

/** With a `command`, each line of the body is one of its arguments. */
function lineOf(call: Call): string {
  const [command, body] = [call.text('command'), dedent(trimBlankLines(call.body))]
  if (!command) return body
  const args = body.split('\n').flatMap((line) => line.trim() || [])
  return [command, ...args.map((arg) => asShellWord(arg))].join(' ')
}
