import fs from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { ROOT } from './support/project.js'

const SOURCE = path.join(ROOT, 'src')
const page = fs.readFileSync(path.join(ROOT, 'docs/architecture.md'), 'utf8')
const [, section] = page.split(/^## /m)
const folders = [...section.matchAll(/^\| `([\w-]+)\/` \|/gm)].map(([, folder]) => folder)
const folderOf = (file) => file.split(path.sep)[0]

test('the architecture page lists every folder of src', (t) => {
  t.deepEqual(
    folders.toSorted(),
    fs.readdirSync(SOURCE).filter((name) => !name.includes('.')),
  )
})

test('a folder imports only from those above it on that page', (t) => {
  const files = fs
    .readdirSync(SOURCE, { recursive: true })
    .filter((file) => file.endsWith('.ts') && file !== 'index.ts')
  const upward = files.flatMap((file) =>
    [...fs.readFileSync(path.join(SOURCE, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)]
      .map(([, specifier]) => path.join(path.dirname(file), specifier))
      .filter((target) => folders.indexOf(folderOf(target)) > folders.indexOf(folderOf(file)))
      .map((target) => `${file} imports ${target}`),
  )
  t.deepEqual(upward, [])
})
