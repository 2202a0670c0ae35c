import type { RenderOptions } from '../../types/config.js'
import type { DiffFormat } from '../../types/diff.js'
import { loadBundle } from '../runtime/bundles.js'
import * as args from './generated/typtych.js'
import { runCommand } from './run-command.js'

const { command, usage, _strict: strict, _workspaces: workspaces } = args

if (command === 'build' || command === 'check') {
  await (await import('./commands/build.js')).build({
    strict,
    workspaces,
    check: command === 'check' || args._check,
    watch: args._watch,
  })
} else if (command === 'watch') {
  await (await import('./commands/watch.js')).watch({ strict, workspaces, serve: args._serve, port: args._port })
} else if (command === 'test') {
  const { _files: sources, _update: update, _types: types, _noCache: noCache, _jobs: jobs } = args
  await (await import('./commands/test.js')).test({
    strict,
    workspaces,
    sources,
    update,
    types: !!types,
    noCache,
    jobs,
  })
} else if (command === 'init') {
  await (await import('./commands/init.js')).init({ strict })
} else if (command === 'diff') {
  const options = { ref: args._ref, format: args._format as DiffFormat, check: args._check, strict, workspaces }
  await (await import('./commands/diff.js')).diff(options)
} else if (command === 'render') {
  const { renderJob } = await import('../tools/render.js')
  const options = {
    template: args._template ?? '',
    schemas: args._schemas,
    output: args._output,
    format: args._format as RenderOptions['format'],
  }
  await runCommand('typtych', { strict, check: args._check, watch: args._watch }, (job) => renderJob(job, options))
} else if (command) {
  // The other commands are programs of their own, beside this one, and read the rest of the line themselves.
  process.argv.splice(process.argv.indexOf(command, 2), 1)
  await loadBundle(command)
} else {
  process.stderr.write(usage)
  process.exitCode = 2
}
