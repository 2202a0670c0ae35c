import { ownVersion } from '../runtime/own-package.js'
import {
  _check,
  _command,
  _help,
  _inputs,
  _output,
  _strict,
  _target,
  _version,
  _watch,
  usage,
} from './generated/argufy.js'
import { runCommand } from './run-command.js'

if (_help) process.stdout.write(usage)
else if (_version) console.log(ownVersion())
else {
  const { argufyJob } = await import('../tools/argufy.js')
  await runCommand('argufy', { check: _check, strict: _strict, watch: _watch }, (job) =>
    argufyJob(job, { inputs: _inputs, output: _output, target: _target, command: _command }),
  )
}
