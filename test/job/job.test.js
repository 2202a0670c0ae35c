import fs from 'node:fs'
import test from 'ava'
import { InputError } from '#src/diagnostics/diagnostic.js'
import { formatDiagnostic } from '#src/diagnostics/format-diagnostic.js'
import { messagesOf, project } from '../support/project.js'

const paths = (job) => job.result().outputs.map(({ path }) => path)

test('an error withholds the outputs of its own part alone', (t) => {
  const job = project(t).job()
  const [good, bad] = [job.part(), job.part()]
  good.emit({ path: 'good', text: '' })
  bad.emit({ path: 'bad', text: '' })
  bad.attempt(() => {
    throw new InputError('Broken.')
  })
  t.deepEqual(paths(job), ['good'])
  job.error('All broken.')
  t.deepEqual(paths(job), [])
})

test('a shared value is made once, reported once, and fails every part that uses it', (t) => {
  const job = project(t).job()
  let made = 0
  for (const path of ['a', 'b']) {
    const part = job.part()
    part.once('schema', (maker) => maker.error(`Made ${++made}.`))
    part.emit({ path, text: '' })
  }
  t.deepEqual([paths(job), messagesOf(job)], [[], ['error: Made 1.']])
})

test('strict makes warnings errors', (t) => {
  const job = project(t).job({ strict: true })
  job.warn('Odd.')
  job.emit({ path: 'a', text: '' })
  t.deepEqual([paths(job), messagesOf(job)], [[], ['error: Odd.']])
})

test('an output may not replace a source, even through a link', (t) => {
  const folder = project(t, { 'page.md': 'Mine' })
  fs.symlinkSync('page.md', folder.at('link.md'))
  const job = folder.job()
  job.emit({ path: 'link.md', text: job.read('page.md').text })
  t.deepEqual(paths(job), [])
  t.regex(messagesOf(job)[0], /it is one of the sources/)
})

test('a missing file is an input, and a near path is suggested', (t) => {
  const folder = project(t, { 'types/index.xml': '' })
  const job = folder.job()
  job.attempt(() => job.read('Types\\Index.xml'))
  t.deepEqual(job.result().inputs, [folder.at('Types/Index.xml')])
  t.regex(messagesOf(job)[0], /Did you mean "types\/index.xml"\? The letter case differs\./)
})

test('a diagnostic shows its line with a caret', (t) => {
  const job = project(t, { 'a.xml': 'one\r\n\ttwo three\r\n' }).job()
  job.error('Wrong.', job.read('a.xml').locate(9), 'Try four.')
  t.is(
    formatDiagnostic(job.result().diagnostics[0]),
    'a.xml:2:6: error: Wrong.\n  2 | \ttwo three\n    | \t    ^\n  Try four.',
  )
})
