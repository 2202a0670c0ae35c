import path from 'node:path'
import type { ArgufyOptions } from '../../../types/argufy.js'
import type { DocumentaryOptions } from '../../../types/documentary.js'
import type { TypalOptions } from '../../../types/typal.js'
import type { Flag } from '../../argv/command-line.js'
import { argufy, type ParsedArgs } from '../../argv/index.js'
import type { Job } from '../../source/job.js'
import { isJsonObject, type JsonObject } from '../../source/json.js'
import { STDOUT } from '../../source/output.js'
import { commaList } from '../../source/text.js'
import type { Entries } from '../tools.js'
import { commandsIn } from './shell-line.js'

const switchOf = (short?: string) => ({ boolean: true, short }) as const
const FILES = { command: true, multiple: true } as const

// Only the flags that go with writing a file. A call with any other, such as --check or --push, is passed over.
const COMMON = { files: FILES, output: 'o', strict: switchOf() } as const
const TYPAL = {
  ...COMMON,
  closure: switchOf('c'),
  useNamespace: switchOf('u'),
  externs: switchOf('e'),
  types: 't',
  template: 'T',
  dts: switchOf(),
  'json-schema': switchOf(),
  root: {},
} as const
const ARGUFY = { ...COMMON, target: {}, command: {} } as const
const DOCUMENTARY = {
  ...COMMON,
  readme: switchOf('m'),
  'in-place': switchOf(),
  wiki: 'W',
  types: 'T',
  reverse: switchOf('r'),
  h1: switchOf('h1'),
  namespace: 'n',
  annotate: switchOf('a'),
  gitlab: switchOf(),
  debug: switchOf('d'),
  'no-cache': switchOf('c'),
} as const

/** The runs of the tools that write files, among a package's scripts. */
export function entriesOfScripts(job: Job, manifest?: JsonObject): Omit<Entries, 'render'> {
  const scripts = manifest?.scripts
  const lines = isJsonObject(scripts) ? Object.values(scripts).filter((line) => typeof line === 'string') : []
  const commands = lines.flatMap((line) => commandsIn(job, line))
  const callsOf = <T>(names: readonly string[], read: (argv: string[]) => T | undefined): T[] => {
    const calls = commands.filter(([program = '']) => names.includes(path.posix.basename(program)))
    const entries = calls.flatMap((words) => read(['node', ...words]) ?? [])
    // Through JSON, which drops the options that were not given, and shows which calls are the same.
    return [...new Set(entries.map((entry) => JSON.stringify(entry)))].map((json) => JSON.parse(json))
  }
  return {
    argufy: callsOf(['argufy'], argufyCall),
    // A template's output may have markers of its own to fill.
    typal: callsOf(['typal'], typalCall).sort((a, b) => Number(!a.template) - Number(!b.template)),
    documentary: callsOf(['documentary', 'doc'], documentaryCall),
  }
}

function typalCall(argv: string[]): TypalOptions | undefined {
  const { files, types, 'json-schema': jsonSchema, strict: _, ...same } = flagsOf(TYPAL, argv) ?? {}
  const options: Omit<TypalOptions, 'sources'> = { ...same, jsonSchema, types: listOf(types) }
  return files && (options.output || !(options.dts || jsonSchema)) ? { sources: files, ...options } : undefined
}

function argufyCall(argv: string[]): ArgufyOptions | undefined {
  const { files, output, target, command } = flagsOf(ARGUFY, argv) ?? {}
  return output ? { inputs: files, output, target: target as ArgufyOptions['target'], command } : undefined
}

function documentaryCall(argv: string[]): DocumentaryOptions | undefined {
  const flags = flagsOf(DOCUMENTARY, argv) ?? {}
  const { files, readme, output = readme ? 'README.md' : undefined, 'in-place': inPlace, wiki } = flags
  if (!output && !wiki && !inPlace) return undefined
  const { namespace, types, reverse, h1, annotate, gitlab } = flags
  const source = files?.length === 1 ? files[0] : files
  return { source, output, wiki, inPlace, namespace, types: listOf(types), reverse, h1, annotate, gitlab }
}

function flagsOf<const Config extends typeof COMMON & Record<string, Flag | string>>(
  config: Config,
  argv: string[],
): Omit<ParsedArgs<Config>, '_argv'> | undefined {
  try {
    const { _argv: unknown, ...flags } = argufy(config, argv)
    return unknown.length || argv.includes(STDOUT) ? undefined : flags
  } catch {
    // The script is broken, and says so itself when it is run.
    return undefined
  }
}

function listOf(text: string | undefined): string[] | undefined {
  return text === undefined ? undefined : commaList(text)
}
