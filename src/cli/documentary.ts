import type { DocumentaryOptions } from '../../types/documentary.js'
import { UsageError } from '../diagnostics/diagnostic.js'
import type { Job } from '../job/job.js'
import { pathList } from '../job/patterns.js'
import { commaList } from '../text/text.js'
import * as args from './generated/documentary.js'
import { say } from './report.js'
import { runCommand } from './run-command.js'

const { documentaryJob } = await import('../tools/documentary.js')
const flags = { check: args._check, strict: args._strict, watch: args._watch }
const build = (job: Job): Promise<void> => documentaryJob(job, optionsOfCommandLine())
if (args._push === undefined) await runCommand('documentary', flags, build)
else await (await import('./push.js')).watchAndPush(args._push, flags, optionsOfCommandLine, build)

function optionsOfCommandLine(): DocumentaryOptions {
  if (args._generate || args._extract) {
    const command = ['typal', args._source?.[0] ?? 'FILE', ...(args._extract ? ['-m'] : [])].join(' ')
    throw new UsageError(`${args._extract ? '-e' : '-g'} is now the job of typal. Run: ${command}`)
  }
  const debugs = args._debug || /(^|[\s,])doc($|[\s,])/i.test(process.env.NODE_DEBUG ?? '')
  return {
    source: args._source,
    output: args._output ?? (args._readme ? 'README.md' : undefined),
    wiki: args._wiki,
    focus: commaList(args._focus),
    gitlab: args._gitlab,
    style: args._style,
    format: args._format,
    inPlace: args._inPlace,
    toc: args._toc,
    h1: args._h1,
    reverse: args._reverse,
    namespace: args._namespace,
    types: pathList(args._types),
    annotate: args._annotate,
    noCache: args._noCache,
    jobs: args._jobs,
    keepGoing: args._keepGoing,
    debug: debugs ? say : undefined,
  }
}
