import fs from 'node:fs'
import test from 'ava'
import fc from 'fast-check'
import { writeOutputs } from '#src/job/changes.js'
import { readTypes } from '#src/read/types/read-types.js'
import { toWindows1252 } from '#src/text/code-pages.js'
import { decode, encode } from '#src/text/encoding.js'
import { typalJob } from '#src/tools/typal.js'
import { messagesOf, project } from '../support/project.js'

const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))
const schemaWith = (description, head = '') =>
  bytesOf(head, '<types>\n<type name="A" desc="', description, '"/></types>')
const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`

function read(t, bytes) {
  const job = project(t, { 't.xml': bytes }).job()
  return readTypes(job, 't.xml')?.types[0].description ?? messagesOf(job).join()
}

const CODE_PAGES = [
  ['windows-1251', 'Имя файла', 'c8ecff20f4e0e9ebe0'],
  ['gbk', '文件名称', 'cec4bcfec3fbb3c6'],
  ['shift_jis', 'ファイル名', '837483408343838b96bc'],
  ['euc-kr', '파일 이름', 'c6c4c0cf20c0ccb8a7'],
  ['iso-8859-7', 'Όνομα αρχείου', 'bcedefece120e1f1f7e5dfeff5'],
  ['windows-1250', 'Nazwa załącznika', '4e617a7761207a61b3b9637a6e696b61'],
]
for (const [encoding, text, hex] of CODE_PAGES) {
  test(`a schema in ${encoding} is read if it declares that, and is otherwise refused`, (t) => {
    const description = Buffer.from(hex, 'hex')
    t.is(read(t, schemaWith(description, declaring(encoding))), text)
    t.regex(read(t, schemaWith(description)), /^t.xml:2:\d+ error: This file is not UTF-8.*Save it as UTF-8.*encoding=/)
  })
}

test('Western text in Windows-1252 is read, whatever UTF it declares', (t) => {
  const texts = [
    '«\xa0Été créé…\xa0»',
    '„Größe“ ‚Maß‘ – 5\xa0€',
    'informação, à maçã',
    '¿Qué año?',
    'Þýðing',
    '½ m³ ±1°',
  ]
  t.is(read(t, schemaWith(bytesOf([0x84], 'a', [0x93, 0x20, 0x96, 0x20, 0x80]))), '„a“ – €')
  for (const text of texts) {
    for (const head of ['', declaring('UTF-8'), declaring('ISO-8859-1')])
      t.is(read(t, schemaWith(toWindows1252(text), head)), text)
  }
})

test('UTF-8 is read as that, whatever it declares', (t) => {
  t.is(read(t, schemaWith('Имя', declaring('windows-1251'))), 'Имя')
})

test('a bad byte in UTF-8, and a declaration that does not fit, are placed and named', (t) => {
  const message = 't.xml:2:24 error: This file is UTF-8, but the byte 0x92 is not. Type this character again.'
  t.is(read(t, schemaWith(bytesOf('éa', [0x92]))), message)
  t.is(read(t, schemaWith(bytesOf('aa', [0x92]), '\uFEFF')), message)
  t.regex(read(t, schemaWith([0xe9], declaring('klingon'))), /^t.xml:2:22 error: This file cannot be read as "klingon"/)
})

test('a script keeps bytes that cannot be decoded, and gains no text that they might not hold', async (t) => {
  const cyrillic = bytesOf('// ', Buffer.from(CODE_PAGES[0][2], 'hex'), '\n')
  const damaged = bytesOf('\uFEFF// é', [0x92], '\n')
  const rewritten = async (head, description) => {
    const folder = project(t, { 't.xml': schemaWith(description), 'a.js': bytesOf(head, '/* typal t.xml */\n') })
    const job = folder.job()
    await typalJob(job, { sources: ['a.js'] })
    return writeOutputs(job.result()).diagnostics[0]?.message ?? fs.readFileSync(folder.at('a.js'))
  }
  const block = (description) => `/* typal t.xml */\n/**\n * @typedef {Object} A ${description}\n */\n`
  t.deepEqual(await rewritten(cyrillic, 'Plain.'), bytesOf(cyrillic, block('Plain.')))
  t.deepEqual(await rewritten(damaged, 'Été 📁'), bytesOf(damaged, block('Été 📁')))
  t.is(
    await rewritten(cyrillic, 'Été'),
    'Cannot write a.js: it is saved in an encoding that may have no "É". Save it as UTF-8.',
  )
})

test('any bytes that decode are encoded to the same bytes', (t) => {
  const piece = fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.constantFrom('a', 'é', '測', '📁', '\uFEFF', '\r\n'))
  const encodings = new Set()
  const property = fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
    const bytes = bytesOf(...pieces)
    const decoded = decode(bytes)
    if (!decoded) return
    encodings.add(decoded.format.encoding)
    t.deepEqual(Buffer.from(encode(decoded.text, decoded.format)), bytes)
  })
  fc.assert(property, { seed: 7, numRuns: 2000 })
  for (const encoding of ['utf-8', 'windows-1252', 'other']) t.true(encodings.has(encoding), encoding)
})
