import * as args from './generated/argufy.js'
import { runCommand } from './run-command.js'

const { argufyJob } = await import('../tools/argufy.js')
await runCommand('argufy', { check: args._check, strict: args._strict, watch: args._watch }, (job) =>
  argufyJob(job, {
    inputs: args._inputs,
    output: args._output,
    target: args._target,
    command: args._command,
    pure: args._pure,
    style: args._style,
    format: args._format,
  }),
)
