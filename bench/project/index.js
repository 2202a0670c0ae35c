import { example, SOURCES } from './code.js'
import { examplesPage, FRONT_PAGE, section } from './pages.js'
import { MEMBER_NAMES, schema } from './schema.js'
import { typeName } from './words.js'

const TYPES_PER_FILE = 10
const EXAMPLES = 10

const range = (length, from = 0) => Array.from({ length }, (_, index) => from + index)

/**
 * The files of a package with this many types, and the words that its API and its examples' output must show.
 * With `onePage`, the sections that would have a file each are all in one.
 */
export function makeProject(types, { onePage = false } = {}) {
  const parts = range(types / TYPES_PER_FILE).map((number) => ({ number, name: String(number).padStart(4, '0') }))
  const examples = range(EXAMPLES).map(example)
  const scripts = {}
  const files = {
    'package.json': '{ "name": "queue-client", "version": "1.0.0", "main": "src/index.js" }\n',
    'documentary/index.md': FRONT_PAGE,
    'documentary/footer.md': examplesPage(examples.map(({ file }) => file)),
    ...Object.fromEntries(examples.map(({ file, text }) => [file, text])),
    ...SOURCES,
  }
  for (const { number, name } of parts) {
    const [schemaFile, page] = [`types/${name}.xml`, `documentary/${onePage ? parts[0].name : name}.md`]
    files[schemaFile] = schema(range(TYPES_PER_FILE, number * TYPES_PER_FILE))
    files[page] = `${files[page] ?? ''}${section(number, schemaFile)}\n`
    scripts[`typedefs/${name}.js`] = `export {}\n\n/* typal ${schemaFile} */\n\n`
  }
  return {
    files: { ...files, ...scripts },
    scripts,
    firstPage: `documentary/${parts[0].name}.md`,
    api: range(types).flatMap((number) => [typeName(number), ...MEMBER_NAMES]),
    printed: examples.map(({ prints }) => prints),
  }
}
