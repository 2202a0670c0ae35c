import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { Job } from '#src/job/job.js'
import { Workspace } from '#src/job/workspace.js'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const { bin } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'))

/** The built script of a command. */
export const scriptOf = (command) => path.join(ROOT, bin[command])

/** Whether a program is installed, for tests that are skipped without it. */
export const isInstalled = (program) => spawnSync('sh', ['-c', `command -v ${program}`]).status === 0

/** A scratch folder with the given files, removed when the test ends. */
export function project(t, files = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'typtych-')))
  t.teardown(() => fs.rmSync(dir, { recursive: true, force: true }))
  const at = (file) => path.join(dir, file)
  const write = (more) => {
    for (const [file, content] of Object.entries(more)) {
      fs.mkdirSync(path.dirname(at(file)), { recursive: true })
      fs.writeFileSync(at(file), content)
    }
  }
  const env = { PATH: process.env.PATH, HOME: at('.home'), NO_COLOR: '1' }
  const node = (args, extraEnv = {}) =>
    spawnSync(process.execPath, args, { cwd: dir, encoding: 'utf8', env: { ...env, ...extraEnv }, maxBuffer: 2 ** 28 })
  write(files)
  return {
    dir,
    env,
    at,
    write,
    node,
    read: (file) => fs.readFileSync(at(file), 'utf8'),
    exists: (file) => fs.existsSync(at(file)),
    /** Points a link at a folder, in place of wherever it led before. */
    link(file, folder) {
      fs.rmSync(at(file), { force: true })
      fs.symlinkSync(at(folder), at(file), 'junction')
    },
    /** A new job in this folder, for calling the source directly. */
    job: (options) => new Job(new Workspace({ cwd: dir, ...options })),
    /** Runs a built command, given as a line to split at spaces or as an array. */
    run(line, extraEnv) {
      const [command, ...args] = Array.isArray(line) ? line : line.split(' ')
      return node([scriptOf(command), ...args], extraEnv)
    },
  }
}

/** A job's diagnostics as `file:line:column severity: message hint`. */
export const messagesOf = (job) =>
  job.result().diagnostics.map(({ location: at, severity, message, hint }) => {
    const place = at ? `${at.file}:${at.line}:${at.column} ` : ''
    return `${place}${severity}: ${message}${hint ? ` ${hint}` : ''}`
  })
