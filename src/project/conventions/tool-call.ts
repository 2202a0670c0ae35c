import { argufy } from '../../argv/index.js'
import { flagOf } from '../../emit/arguments/config.js'
import type { Job } from '../../job/job.js'
import { STDOUT } from '../../job/output.js'
import { pathList } from '../../job/patterns.js'
import { camelCase, joinSchemas, subprogram } from '../../model/program.js'
import { readArguments } from '../../read/arguments/read-arguments.js'
import { ownJob } from '../own-job.js'
import type { Tool } from '../tools.js'

type Options = Record<string, unknown>

/** A call with one of these flags does something other than make its outputs once. */
const NOT_A_BUILD = ['help', 'version', 'check', 'watch', 'push', 'migrate', 'toc', 'focus', 'generate', 'extract']
/** These flags say how to run and not what to make, so they have no place in an entry. */
const NOT_AN_OPTION = ['strict', 'debug', 'noCache', 'jobs', 'keepGoing', '_argv']

/** The config's entry for a call of a tool in a script, if that call writes files. */
export function optionsOfCall(job: Job, tool: Tool, argv: readonly string[]): Options | undefined {
  const flags = argv.includes(STDOUT) ? undefined : flagsOf(job, tool, argv)
  if (!flags || NOT_A_BUILD.some((name) => name in flags)) return undefined
  const { source, readme, types, output = readme ? 'README.md' : undefined, ...same } = flags
  const isOne = Array.isArray(source) && source.length === 1
  const options: Options = {
    ...(tool === 'typal' ? { sources: source } : { source: isOne ? source[0] : source }),
    output,
    ...same,
    types: typeof types === 'string' ? pathList(types) : undefined,
  }
  const kept = Object.entries(options).filter(([name, value]) => value !== undefined && !NOT_AN_OPTION.includes(name))
  return writesFiles(tool, options) ? Object.fromEntries(kept) : undefined
}

/** Reads the words as the tool itself would, and gives the values under the names of its options. */
function flagsOf(job: Job, tool: Tool, argv: readonly string[]): Options | undefined {
  const schema = job.once('own arguments', () => readArguments(ownJob(), 'arguments.xml'))
  const known = schema ? subprogram(joinSchemas([schema]), tool).arguments : []
  try {
    const flags = argufy(Object.fromEntries(known.map((one) => [one.name, flagOf(one)])), ['node', tool, ...argv])
    if (flags._argv.length) return undefined
    return Object.fromEntries(Object.entries(flags).map(([name, value]) => [camelCase(name), value]))
  } catch {
    // The script is broken, and says so itself when it is run.
    return undefined
  }
}

function writesFiles(tool: Tool, { sources, output, wiki, inPlace, dts, jsonSchema }: Options): boolean {
  return !!(tool === 'typal' ? sources && (output || !(dts || jsonSchema)) : output || wiki || inPlace)
}
