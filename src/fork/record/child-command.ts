import path from 'node:path'
import { realPath } from '../../disk/real-path.js'
import { variableOf } from '../run/environment.js'
import type { Environment } from '../run/runnable.js'
import type { Journal } from './journal.js'
import { mentionsPermission, type NodeFlags, readNodeFlags, readNodeOptions, whyUnrecordable } from './node-flags.js'

/** A process that an example is about to start. */
export interface ChildCommand {
  /** The program and its arguments, or one line for the system's shell. */
  readonly command: readonly string[] | string
  readonly cwd: string
  readonly env: Environment
}

/** Words and quoted text, with nothing that the shell would expand, redirect or run besides. */
const PLAIN_LINE = {
  posix: /^(?:[\w @%+=:,./\x80-\uffff-]|"[^"$`\\]*"|'[^']*')*$/,
  windows: /^(?:[\w @+=:,./\\~\x80-\uffff-]|"[^"%!]*(?<!\\)")*$/,
}
const QUOTED = { posix: /"([^"]*)"|'([^']*)'/g, windows: /"([^"]*)"/g }

/**
 * Notes what a child reads before its own recorder starts, or else why it cannot be recorded.
 * Returns whether it may be given the preload.
 */
export function seeChild(journal: Journal, child: ChildCommand): boolean {
  const { command, cwd, env } = child
  const options = readNodeOptions(variableOf(env, 'NODE_OPTIONS'))
  const [program = '', ...args] = (typeof command === 'string' ? wordsOfPlainLine(command) : command) ?? []
  if (!program || !isOurNode(journal, program, child)) {
    const name = program || `the shell line "${command}"`
    journal.noteUnseen(`it starts ${name}, whose reads cannot be seen`)
    return !options.isRestricted && ![command].flat().some(mentionsPermission)
  }
  const flags = readNodeFlags(args)
  journal.see('permissions', cwd)
  journal.see('link', cwd)
  for (const each of [options, flags]) seeFlags(journal, each, cwd)
  if (flags.code !== undefined || !flags.script) seeCode(journal, flags.code)
  return !options.isRestricted && !flags.isRestricted
}

/** Notes the files that the flags of a process or worker name, or that its reads cannot be seen. */
export function seeFlags(journal: Journal, flags: NodeFlags, cwd: string): void {
  const reason = whyUnrecordable(flags)
  if (reason) journal.noteUnseen(reason)
  for (const file of flags.files) journal.see('content', path.resolve(cwd, file))
}

/**
 * Notes code that is given as text, or as `undefined` for code from standard input. Such code passes no hook that
 * would tell of the ES modules that it imports.
 */
export function seeCode(journal: Journal, code: string | undefined): void {
  if (code !== undefined && !/\bimport\b/.test(code)) return
  journal.noteUnseen('it gives Node.js code that is in no file, whose imports cannot be seen')
}

/** The words of a shell line that does nothing but start one program. Any other line has none. */
export function wordsOfPlainLine(line: string, platform = process.platform): string[] | undefined {
  const shell = platform === 'win32' ? 'windows' : 'posix'
  if (!PLAIN_LINE[shell].test(line.trim())) return undefined
  const words = line.trim().match(new RegExp(`(?:${QUOTED[shell].source}|[^ ])+`, 'g')) ?? []
  return words.map((word) => word.replace(QUOTED[shell], (quoted) => quoted.slice(1, -1)))
}

/** Whether a program is the very Node.js that runs the example. Each place that is searched for it is noted. */
function isOurNode(journal: Journal, program: string, { command, cwd, env }: ChildCommand): boolean {
  const isWindows = process.platform === 'win32'
  const onPath = variableOf(env, 'PATH')?.split(path.delimiter) ?? []
  const folders = path.basename(program) !== program ? [''] : isWindows ? ['', ...onPath] : onPath
  const tried = typeof command === 'string' ? (variableOf(env, 'PATHEXT') ?? '.com;.exe;.bat;.cmd') : '.com;.exe'
  const extensions = isWindows && !path.extname(program) ? tried.split(';') : ['']
  for (const folder of folders) {
    for (const extension of extensions) {
      const file = path.resolve(cwd, folder, program + extension)
      journal.see('link', file)
      const real = journal.unrecorded(() => realPath(file))
      if (real) return real === journal.unrecorded(() => realPath(process.execPath))
    }
  }
  return false
}
