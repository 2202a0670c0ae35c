import { runTests, writeOutputs } from '#src/index.js'
import { project } from './project.js'

/** A fence of Markdown. */
export const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`

const SHELF = {
  'package.json': JSON.stringify({ name: 'shelf', type: 'module', main: 'index.js' }),
  'index.js': [
    'export const twice = (n) => n * 2',
    "export function refuse() {\n  throw new RangeError('Too many.')\n}",
    'export const escape = (text) => `<` + text + `>`',
  ].join('\n'),
}

/** A small package with some more files, and a way to test its documentation in this process. */
export function documented(t, files) {
  const p = project(t, { ...SHELF, ...files })
  const test = async (options) => {
    const result = await runTests({ cwd: p.dir, ...options })
    writeOutputs(result)
    const failures = result.diagnostics.map(({ location: at, message }) => `${at?.file}:${at?.line} ${message}`)
    return { ...result, failures, lines: result.diagnostics.map(({ location }) => location?.line) }
  }
  return { ...p, test }
}

/** Tests a README that is made of some fences. */
export const testReadme = (t, ...fences) => documented(t, { 'README.md': fences.join('') }).test()
