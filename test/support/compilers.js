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
  const run = spawnSync(process.execPath, [script, ...options, ...args], {
    cwd: dir,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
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

/**
 * What is amiss when strict TypeScript 5 and 7 check two programs, given as lines after a common header:
 * any error outside the wrong lines, declaration files included, and any wrong line that passes.
 */
export function strictErrors(p, { header, right, wrong }) {
  p.write({ 'right.ts': [header, ...right].join('\n'), 'wrong.ts': [header, ...wrong].join('\n') })
  const args = [
    '--strict',
    '--typeRoots',
    path.join(ROOT, 'node_modules/@types'),
    '--types',
    'node',
    'right.ts',
    'wrong.ts',
  ]
  return [5, 7].flatMap((version) => {
    const errors = tsc(version, p.dir, args)
    const passed = wrong.filter((_, index) => !errors.some((error) => error.startsWith(`wrong.ts(${index + 2},`)))
    const unexpected = errors.filter((error) => !error.startsWith('wrong.ts') || error.startsWith('wrong.ts(1,'))
    return [...unexpected, ...passed.map((line) => `accepted: ${line}`)].map((line) => `TypeScript ${version}: ${line}`)
  })
}
