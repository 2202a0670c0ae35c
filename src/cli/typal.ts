import { pathList } from '../job/patterns.js'
import * as args from './generated/typal.js'
import { runCommand } from './run-command.js'

const { typalJob } = await import('../tools/typal.js')
await runCommand('typal', { check: args._check, strict: args._strict, watch: args._watch }, (job) =>
  typalJob(job, {
    sources: args._source ?? [],
    output: args._output,
    closure: args._closure,
    useNamespace: args._useNamespace,
    externs: args._externs,
    types: pathList(args._types),
    template: args._template,
    migrate: args._migrate,
    dts: args._dts,
    jsonSchema: args._jsonSchema,
    root: args._root,
    format: args._format,
  }),
)
