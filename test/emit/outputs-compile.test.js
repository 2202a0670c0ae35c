import test from 'ava'
import fc from 'fast-check'
import { typalJob } from '#src/tools/typal.js'
import { awkwardSchemas } from '../support/awkward-schemas.js'
import { closure, tsc } from '../support/compilers.js'
import { messagesOf, project } from '../support/project.js'

const SCHEMAS = fc.sample(awkwardSchemas, { seed: 13, numRuns: 160 }).map((xml, at) => xml.replaceAll('_n', `_n${at}`))

/** Writes one output of each schema, and returns the files. */
async function outputsOf(t, fileOf, optionsOf, script) {
  const p = project(t, { 'empty.js': '' })
  const files = []
  for (const [at, xml] of SCHEMAS.entries()) {
    const [schema, file] = [`${at}.xml`, fileOf(at)]
    p.write({ [schema]: xml, ...(script && { [file]: script(schema) }) })
    const job = p.job()
    await typalJob(job, optionsOf(schema, file))
    const [output] = job.result().outputs
    t.truthy(output, messagesOf(job).join('\n'))
    p.write({ [file]: output.text })
    files.push(file)
  }
  return { p, files }
}

/** Each of a compiler's errors with the line that it is about. */
const withLines = (p, errors) =>
  errors.map((error) => {
    const [, file, line] = /^([^(:]+)[(:](\d+)/.exec(error) ?? []
    return `${error} ${file ? p.read(file).split('\n')[line - 1] : ''}`
  })

test('declarations compile under TypeScript 5 and 7', async (t) => {
  const { p, files } = await outputsOf(
    t,
    (at) => `${at}.d.cts`,
    (schema, output) => ({ sources: [schema], dts: true, output }),
  )
  for (const version of [5, 7])
    t.deepEqual(withLines(p, tsc(version, p.dir, ['--strict', '--skipDefaultLibCheck', ...files])), [])
})

test('typedefs compile under TypeScript 5 and 7', async (t) => {
  const script = (schema) => `export {}\n/* typal ${schema} namespace */\n`
  const { p, files } = await outputsOf(
    t,
    (at) => `${at}.js`,
    (_, file) => ({ sources: [file] }),
    script,
  )
  for (const version of [5, 7])
    t.deepEqual(
      withLines(p, tsc(version, p.dir, ['--strict', '--skipLibCheck', '--allowJs', '--checkJs', ...files])),
      [],
    )
})

test('externs compile under Closure Compiler, and a second run leaves them as they are', async (t) => {
  const script = (schema) => `/* typal ${schema} externs */\n`
  const { p, files } = await outputsOf(
    t,
    (at) => `${at}.js`,
    (_, file) => ({ sources: [file] }),
    script,
  )
  const externs = files.flatMap((file) => ['--externs', file])
  const { stderr } = closure(p.dir, ['--checks_only', '--warning_level', 'VERBOSE', '--js', 'empty.js', ...externs])
  // Externs keep a `T` that no `template` declares, as existing projects have committed them.
  const faults = stderr.split('\n').filter((line) => /JSC_/.test(line) && !line.endsWith('Unknown type T'))
  t.deepEqual(withLines(p, faults), [])
  const job = p.job()
  await typalJob(job, { sources: files })
  for (const { path, text } of job.result().outputs) t.is(text, p.read(path))
})
