import { InputError } from '../../diagnostics/diagnostic.js'
import { commandLine } from '../../fork/run/runnable.js'
import { splitArguments } from '../../fork/run/split-arguments.js'
import type { Call } from '../call.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { defineMarker } from '../marker.js'
import { environmentOf, expectationsOf } from '../programs/run-attributes.js'
import { Runs } from '../programs/runs.js'
import { session } from '../programs/session.js'

/** `<java jar lang stderr nocache console notrim>arguments</java>`: the output of a Java program. */
export default defineMarker({
  prepare(call) {
    call.expect(DESCRIPTIONS.java.attributes)
    const jar = call.text('jar')
    const args = [...(jar ? ['-jar', jarPath(call, jar)] : []), ...splitArguments(call.body)]
    if (!args.length) throw new InputError('Java needs a jar or some arguments.')
    return Runs.of(call).ask(call, {
      runnable: { kind: 'java', args, env: environmentOf(call), answers: [] },
      shows: call.flag('stderr') ? 'stderr' : 'stdout',
      ...expectationsOf(call),
    })
  },

  async render(call, request) {
    const outcome = await Runs.of(call).outcome(call, request)
    const user = call.attributes.get('console')
    return session(call, outcome[request.shows], {
      line: commandLine(request.runnable),
      user: user === true ? 'user' : user,
      language: call.text('lang'),
      untrimmed: call.flag('notrim'),
    })
  },
})

/** The page shows the command line, so a path that leads to the jar from the working folder stays as typed. */
function jarPath(call: Call, typed: string): string {
  const file = call.resolve(typed)
  return file === call.job.workspace.relative(typed) || !call.job.kind(file) ? typed : file
}
