// What the tests and the recorder do to a build of typtych. `root` is its folder, and `dir` is a package to work in.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'

export const COMMANDS = [
  'typal',
  'argufy',
  'documentary',
  'typtych',
  'typtych build',
  'typtych watch',
  'typtych render',
]

/** A new man page has the day's date, unless this variable fixes it. */
const SOURCE_DATE_EPOCH = String(Date.parse('2026-12-20') / 1000)

const manifestOf = (root) => JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'))

function node(dir, args) {
  const env = { PATH: process.env.PATH, HOME: path.join(dir, '.home'), NO_COLOR: '1', SOURCE_DATE_EPOCH }
  return spawnSync(process.execPath, args, { cwd: dir, encoding: 'utf8', env })
}

function filesOf(dir) {
  const names = fs.readdirSync(dir, { recursive: true }).map((name) => name.replaceAll(path.sep, '/'))
  return names
    .filter((name) => !/^\.(home|documentary\/cache)/.test(name) && fs.statSync(path.join(dir, name)).isFile())
    .sort()
    .map((name) => [name, fs.readFileSync(path.join(dir, name), 'utf8')])
}

/** The status and standard output of a command line, and the files that it made or changed. */
export function observeCommand(root, dir, line) {
  const [command, ...args] = line.split(' ')
  const before = new Map(filesOf(dir))
  const { status, stdout } = node(dir, [path.join(root, manifestOf(root).bin[command]), ...args])
  return { status, stdout, wrote: Object.fromEntries(filesOf(dir).filter(([name, text]) => before.get(name) !== text)) }
}

/** The JSON that a program prints. It has the library as `typtych`. */
export function observeProgram(root, dir, program) {
  const library = pathToFileURL(path.join(root, manifestOf(root).exports['.'].default))
  const { stdout, stderr } = node(dir, ['--input-type=module', '-e', `import * as typtych from '${library}'${program}`])
  if (stderr) throw new Error(stderr)
  return JSON.parse(stdout)
}

/** The flags that a command's help lists, each with its short form. */
export function observeFlags(root, dir, command) {
  const { stdout } = observeCommand(root, dir, `${command} --help`)
  // The release puts a short after its flag, and the modern style puts it before.
  const rows = stdout.matchAll(/^\s+(?:(-\w+), )?(--[\w-]+)(?:, (-\w+))?/gm)
  return [...rows].map(([, before, long, after]) => [long, before ?? after].filter(Boolean).join(', '))
}
