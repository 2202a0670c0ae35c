import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { Client } from '../../test/support/lsp-client.js'
import { Folder } from '../folder.js'
import { makeProject } from '../project/index.js'
import { schema } from '../project/schema.js'
import { typeName } from '../project/words.js'
import { judged, printTable, whole } from '../table.js'
import { OURS } from '../tools.js'

const TYPES = 2000
const EDITS = 1000
/** The heap is first measured after this many edits, by when the code has been compiled. */
const WARM_UP = 100
const TARGET_MS = { diagnostics: 100, completion: 30 }
const HEAP_ON_SIGNAL = fileURLToPath(new URL('../heap-on-signal.cjs', import.meta.url))

/** What is typed, a character at a time. Most of its prefixes are malformed, or name an unknown type. */
const PROPERTY = { before: '<prop name="added" type="', typed: `!Array<${typeName(7)}>`, after: '"/>' }

/** The language server's time from a keystroke to its answer, and its memory over many edits. */
export async function editor() {
  const { files, firstPage } = makeProject(TYPES)
  const oneSchema = { 'package.json': files['package.json'], 'types.xml': schema([...Array(TYPES).keys()]) }
  const rows = [
    await typing('A schema, one of 200', files, 'types/0100.xml', '    <prop', PROPERTY),
    await typing('One schema of all the types', oneSchema, 'types.xml', '    <prop', PROPERTY),
    await typing('A page, one of 200', files, firstPage, '\n#', {
      before: '<link type="',
      typed: typeName(7),
      after: '"/>',
    }),
  ]
  const heap = (edits) => `Heap after ${whole(edits)} edits, MB`
  const header = ['Editing', 'Opening, ms', 'Diagnostics, ms', 'Completion, ms', heap(WARM_UP), heap(EDITS)]
  printTable(header, rows)
}

async function typing(name, files, file, landmark, { before, typed, after }) {
  const [folder, notes] = [new Folder(files), new Folder()]
  const env = { PATH: process.env.PATH, HOME: notes.path, HEAP_FILE: notes.at('heap') }
  const client = new Client(OURS.typtych, folder.path, { env, nodeFlags: ['--expose-gc', '--require', HEAP_ON_SIGNAL] })
  const text = files[file]
  const offset = Math.max(0, text.indexOf(landmark, text.length / 2))
  const line = text.slice(0, offset).split('\n').length - 1
  const at = (character) => ({ line, character })
  const times = { diagnostics: [], completion: [] }
  const heaps = []

  await client.start()
  const opening = await timed(() => {
    client.set(file, `${text.slice(0, offset)}\n${text.slice(offset)}`)
    return client.diagnostics(file)
  })
  let shown = ''
  for (let edit = 0; edit < EDITS; edit++) {
    // The tag is typed with its end in place, and then without, which leaves the file malformed.
    const [round, length] = [Math.floor(edit / typed.length), (edit % typed.length) + 1]
    const next = before + typed.slice(0, length) + (round % 4 < 2 ? after : '')
    const change = { range: { start: at(0), end: at(shown.length) }, text: next }
    const awaited = round % 2 ? 'completion' : 'diagnostics'
    shown = next
    const ms = await timed(async () => {
      client.change(file, change)
      if (awaited === 'diagnostics') return client.diagnostics(file)
      const list = await client.ask('completion', file, { position: at(before.length + length) })
      if (!list) throw new Error(`There is no completion after ${next}.`)
    })
    times[awaited].push(ms)
    await client.diagnostics(file)
    if (edit + 1 === WARM_UP || edit + 1 === EDITS) heaps.push(await heapOf(client.server, notes))
  }
  await client.stop()
  if (client.logged.length) throw new Error(client.logged[0])
  const figures = Object.entries(times).map(([kind, all]) => {
    const [median, slow] = [0.5, 0.95].map((share) => all.toSorted((a, b) => a - b)[Math.floor(all.length * share)])
    return judged(`${whole(median)} / ${whole(slow)}`, median <= TARGET_MS[kind])
  })
  return [name, whole(opening), ...figures, ...heaps.map(whole)]
}

async function timed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

async function heapOf(server, notes) {
  notes.write({ heap: '' })
  server.kill('SIGUSR2')
  while (!notes.read('heap').endsWith('\n')) await setTimeout(20)
  return Number(notes.read('heap')) / 1e6
}
