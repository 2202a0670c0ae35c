import fs from 'node:fs'
import test from 'ava'
import { compareOutputs, writeOutputs } from '#src/job/changes.js'
import { project } from '../support/project.js'

const write = (folder, output) => writeOutputs({ cwd: folder.dir, outputs: [output] })

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16LE with no mark': (text) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
}
for (const [name, bytesOf] of Object.entries(ENCODINGS)) {
  test(`a file in ${name} with CRLF is read as text and written back in kind`, (t) => {
    const folder = project(t, { a: bytesOf('one é €\r\ntwo\r\n') })
    t.is(folder.job().read('a').text, 'one é €\ntwo\n')
    write(folder, { path: 'a', text: 'new é €\nlines\n' })
    t.deepEqual(fs.readFileSync(folder.at('a')), bytesOf('new é €\r\nlines\r\n'))
  })
}

test('an edit that the encoding cannot hold is refused', (t) => {
  const bytes = Buffer.from('é', 'latin1')
  const folder = project(t, { a: bytes })
  t.regex(write(folder, { path: 'a', text: 'é 測', spliced: true }).diagnostics[0].message, /Windows-1252.*測/)
  t.deepEqual(fs.readFileSync(folder.at('a')), bytes)
})

test('a write keeps the mode, symbolic links and hard links', (t) => {
  const folder = project(t, { real: 'old text', other: 'old text' })
  fs.chmodSync(folder.at('real'), 0o751)
  fs.symlinkSync('real', folder.at('soft'))
  fs.linkSync(folder.at('other'), folder.at('hard'))
  for (const path of ['soft', 'hard']) write(folder, { path, text: 'new' })
  t.deepEqual([folder.read('real'), folder.read('other')], ['new', 'new'])
  t.is(fs.statSync(folder.at('real')).mode & 0o777, 0o751)
  t.deepEqual(fs.readdirSync(folder.dir).sort(), ['hard', 'other', 'real', 'soft'])
})

test('an unchanged file is not touched, and comparing writes nothing', (t) => {
  const folder = project(t, { a: 'same' })
  fs.utimesSync(folder.at('a'), 1, 1)
  t.deepEqual(write(folder, { path: 'a', text: 'same' }).changes, [])
  t.deepEqual(compareOutputs({ cwd: folder.dir, outputs: [{ path: 'a', text: 'new' }] }).changes, [
    { path: 'a', before: 'same', after: 'new' },
  ])
  t.is(fs.statSync(folder.at('a')).mtimeMs, 1000)
})

test('a long text is written whole, wherever its wide characters fall', (t) => {
  const folder = project(t)
  for (const text of ['', 'a'].flatMap((lead) => ['é', '€', '📚'].map((wide) => lead + wide.repeat(100_000)))) {
    write(folder, { path: 'a', text })
    t.true(folder.read('a') === text)
    t.deepEqual(write(folder, { path: 'a', text }).changes, [])
  }
})

const { writeFileSync } = fs
const diskFull = () => Object.assign(new Error('full'), { code: 'ENOSPC' })

function replaceWrites(t, fake) {
  t.teardown(() => Object.assign(fs, { writeFileSync }))
  fs.writeFileSync = fake
}

test.serial('a disk that fills up in mid-write leaves the old file whole, and no draft', (t) => {
  const folder = project(t, { a: 'old' })
  replaceWrites(t, (file, bytes) => {
    writeFileSync(file, Buffer.from(bytes).subarray(0, 2))
    throw diskFull()
  })
  t.is(write(folder, { path: 'a', text: 'new text' }).diagnostics[0].message, 'Cannot write a: the disk is full.')
  t.deepEqual([folder.read('a'), fs.readdirSync(folder.dir)], ['old', ['a']])
})

test.serial('a disk that fills up leaves a file with hard links whole too', (t) => {
  const folder = project(t, { a: 'old' })
  fs.linkSync(folder.at('a'), folder.at('b'))
  replaceWrites(t, (file, bytes, options) => {
    const fits = options?.flag !== 'r+' || bytes.length <= 5
    writeFileSync(file, fits ? bytes : Buffer.from(bytes).subarray(0, 5), options)
    if (!fits) throw diskFull()
  })
  t.is(write(folder, { path: 'a', text: 'new text' }).diagnostics[0].message, 'Cannot write a: the disk is full.')
  t.deepEqual([folder.read('a'), folder.read('b'), fs.readdirSync(folder.dir)], ['old', 'old', ['a', 'b']])
  t.is(fs.statSync(folder.at('a')).nlink, 2)
})

test.serial('a file stays whole even if its hard links can be given neither text', (t) => {
  const folder = project(t, { a: 'old' })
  fs.linkSync(folder.at('a'), folder.at('b'))
  replaceWrites(t, (file, bytes, options) => {
    writeFileSync(file, options?.flag === 'r+' ? '?' : bytes, options)
    if (options?.flag === 'r+') throw diskFull()
  })
  t.is(write(folder, { path: 'a', text: 'new text' }).diagnostics[0].message, 'Cannot write a: the disk is full.')
  t.is(folder.read('a'), 'new text')
})

test('a kill while its hard links are overwritten leaves a file whole', (t) => {
  const folder = project(t, { a: 'old' })
  fs.linkSync(folder.at('a'), folder.at('b'))
  const killed = `import fs from 'node:fs'
    import { writeOutputs } from '${import.meta.resolve('#src/job/changes.js')}'
    const { writeFileSync } = fs
    fs.writeFileSync = (file, text, options) => {
      writeFileSync(file, options?.flag === 'r+' ? text.slice(0, 2) : text, options)
      if (options?.flag === 'r+') process.kill(process.pid, 'SIGKILL')
    }
    writeOutputs({ cwd: '.', outputs: [{ path: 'a', text: 'new text' }] })`
  t.is(folder.node(['--input-type=module', '-e', killed]).signal, 'SIGKILL')
  t.is(folder.read('a'), 'new text')
})

test('a kill in mid-write leaves the old file whole, and the next write clears the draft away', (t) => {
  const folder = project(t, { a: 'old' })
  const killed = `import fs from 'node:fs'
    import { writeOutputs } from '${import.meta.resolve('#src/job/changes.js')}'
    const { writeFileSync } = fs
    fs.writeFileSync = (file, bytes) => {
      writeFileSync(file, Buffer.from(bytes).subarray(0, 2))
      process.kill(process.pid, 'SIGKILL')
    }
    writeOutputs({ cwd: '.', outputs: [{ path: 'a', text: 'new text' }] })`
  t.is(folder.node(['--input-type=module', '-e', killed]).signal, 'SIGKILL')
  t.deepEqual([folder.read('a'), fs.readdirSync(folder.dir).length], ['old', 2])
  write(folder, { path: 'a', text: 'new text' })
  t.deepEqual([folder.read('a'), fs.readdirSync(folder.dir)], ['new text', ['a']])
})

test('a file that is edited or removed after it was read is not rewritten', (t) => {
  const folder = project(t, { edited: 'old', removed: 'old', untouched: 'old' })
  const job = folder.job()
  for (const path of ['edited', 'removed', 'untouched'])
    job.emit({ path, text: `${job.read(path).text}!`, spliced: true })
  folder.write({ edited: 'mine' })
  fs.rmSync(folder.at('removed'))
  t.deepEqual(
    writeOutputs(job.result()).diagnostics.map(({ message }) => message),
    ['edited', 'removed'].map((path) => `Cannot write ${path}: it was changed during this run. Run again.`),
  )
  t.deepEqual([folder.read('edited'), folder.exists('removed'), folder.read('untouched')], ['mine', false, 'old!'])
})

test('a long file is stale whichever of its bytes differs, and fresh if none does', (t) => {
  const text = `${'é📁 line\n'.repeat(30_000)}\uFFFD`
  const folder = project(t, { a: text })
  const isStale = (made) => compareOutputs({ cwd: folder.dir, outputs: [{ path: 'a', text: made }] }).changes.length > 0
  const variants = [`x${text.slice(1)}`, `${text.slice(0, -1)}\uFFFC`, text.slice(0, -1), `${text}x`, '']
  const withStrayByte = `${text.slice(0, -1)}\udc92`
  t.false(isStale(text))
  t.deepEqual([...variants, withStrayByte].map(isStale), [true, true, true, true, true, true])
})
