import fs from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { ROOT } from './support/project.js'

const SOURCE = path.join(ROOT, 'src')
const page = fs.readFileSync(path.join(ROOT, 'docs/architecture.md'), 'utf8')
const [, section] = page.split(/^## /m)
const folders = [...section.matchAll(/^\| `([\w-]+)\/` \|/gm)].map(([, folder]) => folder)
const folderOf = (file) => file.split(path.sep)[0]

/** The files that each source file imports, all as paths from `src/`. */
const imports = new Map(
  fs
    .readdirSync(SOURCE, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => {
      const found = fs.readFileSync(path.join(SOURCE, file), 'utf8').matchAll(/(?:from |import[ (])'(\.[^']+)'/g)
      return [file, [...found].map(([, specifier]) => path.join(path.dirname(file), specifier.replace(/\.js$/, '.ts')))]
    }),
)

test('the architecture page lists every folder of src', (t) => {
  t.deepEqual(
    folders.toSorted(),
    fs.readdirSync(SOURCE).filter((name) => !name.includes('.')),
  )
})

test('a folder imports only from those above it on that page', (t) => {
  const rankOf = (file) => folders.indexOf(folderOf(file))
  const upward = [...imports]
    .filter(([file]) => file !== 'index.ts')
    .flatMap(([file, targets]) =>
      targets.filter((target) => rankOf(target) > rankOf(file)).map((target) => `${file} imports ${target}`),
    )
  t.deepEqual(upward, [])
})

test('no files import each other in a circle, even for types or on demand', (t) => {
  const circles = []
  const finished = new Set()
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '))
    if (trail.includes(file) || finished.has(file)) return
    for (const target of imports.get(file) ?? []) visit(target, [...trail, file])
    finished.add(file)
  }
  for (const file of imports.keys()) visit(file, [])
  t.deepEqual(circles, [])
})

test('no file exports a variable, since another bundle would not see it change', (t) => {
  const exportsVariable = (file) => /^export (let|var) /m.test(fs.readFileSync(path.join(SOURCE, file), 'utf8'))
  t.deepEqual([...imports.keys()].filter(exportsVariable), [])
})
