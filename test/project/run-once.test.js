import test from 'ava'
import { runOnce } from '#src/project/run-once.js'
import { project } from '../support/project.js'

const append = (file, meanwhile) => ({
  run(job) {
    job.emit({ path: file, text: `${job.readAsSaved(file).text}!`, spliced: true })
    meanwhile?.()
  },
})

test('a file that is saved during the run keeps that edit, and the others are written', async (t) => {
  const p = project(t, { 'a.md': 'old', 'b.md': 'old' })
  const steps = [append('a.md', () => p.write({ 'a.md': 'edited' })), append('b.md')]
  const { diagnostics } = await runOnce(() => [steps], p.job().workspace)
  t.like(diagnostics, [{ severity: 'error', message: 'Cannot write a.md: it was changed during this run. Run again.' }])
  t.deepEqual([p.read('a.md'), p.read('b.md')], ['edited', 'old!'])
})

test('a spliced copy may be a new file', async (t) => {
  const p = project(t)
  await runOnce(
    () => [[{ run: (job) => job.emit({ path: 'new.js', text: 'copy', spliced: true }) }]],
    p.job().workspace,
  )
  t.is(p.read('new.js'), 'copy')
})

test("the run's own steps and writes are no such edit", async (t) => {
  const p = project(t, { 'a.md': 'one\r\ntwo' })
  const { diagnostics } = await runOnce(() => [[append('a.md'), append('a.md')], [append('a.md')]], p.job().workspace)
  t.deepEqual(diagnostics, [])
  t.is(p.read('a.md'), 'one\r\ntwo!!!')
})
