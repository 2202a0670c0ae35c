import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import path from 'node:path'
import { getNativeImagePath } from 'google-closure-compiler/lib/utils.js'
import { ROOT } from './project.js'

const TYPESCRIPT = { 5: 'typescript5', 7: 'typescript' }

/** The errors that TypeScript 5 or 7 finds. `node: true` gives it Node.js's own types. */
export function tsc(version, dir, args, { node = false } = {}) {
  const script = path.join(ROOT, 'node_modules', TYPESCRIPT[version], 'bin/tsc')
  const types = node ? ['--typeRoots', path.join(ROOT, 'node_modules/@types'), '--types', 'node', '--skipLibCheck'] : []
  const options = ['--noEmit', '--target', 'es2022', '--lib', 'es2022', '--module', 'nodenext', ...types]
  const run = spawnSync(process.execPath, [script, ...options, ...args], { cwd: dir, encoding: 'utf8' })
  const errors = run.stdout.split('\n').filter((line) => /error TS\d+/.test(line))
  if (run.status !== 0 && !errors.length) throw new Error(`TypeScript ${version} did not run: ${run.stderr}`)
  return errors
}

/** Runs Closure Compiler: its native build where there is one, and otherwise through Java. */
export function closure(dir, args) {
  const native = getNativeImagePath()
  const jar = () => createRequire(import.meta.url).resolve('google-closure-compiler-java/compiler.jar')
  const run = spawnSync(native ?? 'java', native ? args : ['-jar', jar(), ...args], { cwd: dir, encoding: 'utf8' })
  if (run.error) throw run.error
  return run
}
