import fs from 'node:fs'
import path from 'node:path'
import { REFERENCE, SCRATCH } from './places.js'
import { run, succeed, successful } from './programs.js'
import { EXAMPLE_COUNT, MAIN_JOB, SAMPLE } from './sample.js'

/** A package in a folder, and the way in which its author starts typtych's commands. */
export class User {
  constructor(dir, { env = {}, files = SAMPLE } = {}) {
    this.dir = dir
    this.env = env
    this.write(files)
  }

  at(file) {
    return path.join(this.dir, file)
  }

  read(file) {
    return fs.readFileSync(this.at(file), 'utf8')
  }

  write(files) {
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.at(file)), { recursive: true })
      fs.writeFileSync(this.at(file), text)
    }
  }

  /** Takes the packages of an earlier install, which is much quicker than installing them again. */
  copyInstall(from = REFERENCE) {
    this.succeed('cp', ['-a', path.join(from, 'node_modules'), '.'])
    return this
  }

  succeed(program, args) {
    return succeed(program, args, { cwd: this.dir, env: this.env })
  }

  /** The program and arguments that start one of typtych's commands. */
  launcher(command) {
    return [this.at(`node_modules/.bin/${command}`)]
  }

  /** Runs one of typtych's commands, given as a line to split at spaces. */
  run(line, env) {
    const [command, ...args] = line.split(' ')
    const [program, ...first] = this.launcher(command)
    return run(program, [...first, ...args], { cwd: this.dir, env: { ...this.env, ...env } })
  }

  /** All that a command printed, which must succeed. */
  output(line, env) {
    const { stdout, stderr } = successful(this.run(line, env), line)
    return stdout + stderr
  }
}

/** A new folder whose path has a space and a letter outside ASCII, as many home folders do. */
export const newFolder = (parent = SCRATCH) => fs.mkdtempSync(path.join(parent, 'my café '))

/** Runs each command of the main job, and returns what they printed. */
export const runMainJob = (user) =>
  Object.values(MAIN_JOB)
    .map((line) => user.output(line))
    .join('')

/** How many examples a build with `-d` started, and how many it took from the cache. */
export const countRuns = (log) => ({
  started: log.match(/Running /g)?.length ?? 0,
  cached: log.match(/ is cached/g)?.length ?? 0,
})

/** Asserts that the main job gives the reference's bytes twice, the second time from the cache. */
export function checkMainJob(t, user) {
  for (const runs of [
    { started: EXAMPLE_COUNT, cached: 0 },
    { started: 0, cached: EXAMPLE_COUNT },
  ]) {
    const log = runMainJob(user)
    t.deepEqual(countRuns(log), runs, log)
    for (const file of Object.keys(MAIN_JOB)) {
      t.is(user.read(file), fs.readFileSync(path.join(REFERENCE, file), 'utf8'), file)
    }
    fs.rmSync(user.at('README.md'))
  }
  user.write({ 'example/greeting.txt': 'goodbye\n' })
  t.deepEqual(countRuns(user.output(MAIN_JOB['README.md'])), { started: 2, cached: EXAMPLE_COUNT - 2 })
  t.regex(user.read('README.md'), /goodbye/)
}
