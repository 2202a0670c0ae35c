import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { Client } from './lsp-client.js'
import { project, scriptOf } from './project.js'

const CURSOR = '‸'
const documentOf = (text) => TextDocument.create('', '', 0, text)

/** A scratch project with the server running in it. In the text of an open file, `‸` marks the cursor. */
export async function editor(t, files, capabilities) {
  const folder = project(t, files)
  const env = { ...folder.env, NODE_V8_COVERAGE: process.env.NODE_V8_COVERAGE }
  const client = new Client(scriptOf('typtych'), folder.dir, { env })
  const texts = new Map()
  t.teardown(() => client.stop())
  await client.start(capabilities)
  const nameOf = (uri) => path.relative(folder.dir, fileURLToPath(uri)).replaceAll(path.sep, '/')
  const textOf = (file) => texts.get(file) ?? folder.read(file)
  const applied = ({ changes }) =>
    Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => [
        nameOf(uri),
        TextDocument.applyEdits(documentOf(textOf(nameOf(uri))), edits),
      ]),
    )
  const placeOf = ({ uri, range }) =>
    `${nameOf(uri)}:${range.start.line + 1} ${documentOf(textOf(nameOf(uri))).getText(range)}`.trim()

  function open(file, marked = folder.read(file)) {
    const text = marked.replace(CURSOR, '')
    const document = documentOf(text)
    const position = document.positionAt(marked.indexOf(CURSOR))
    const ask = (method, params) => client.ask(method, file, { position, ...params })
    texts.set(file, text)
    client.set(file, text)
    return {
      ask,
      /** Each diagnostic as the text that it underlines and its message. */
      problems: async (wanted) =>
        (await client.diagnostics(file, wanted)).map(({ range, message }) => [document.getText(range), message]),
      /** The text after the quick fix of the first diagnostic. */
      async fixed() {
        const [first] = await client.diagnostics(file)
        const [action] = await ask('codeAction', { range: first.range, context: { diagnostics: [first] } })
        return action && applied(action.edit)[file]
      },
      labels: async () => (await ask('completion'))?.items.map(({ label }) => label) ?? [],
      /** The text after a completion is accepted. */
      async completed(wanted) {
        const item = (await ask('completion'))?.items.find(({ label }) => label === wanted)
        return item && TextDocument.applyEdits(document, [item.textEdit])
      },
      hover: async () => (await ask('hover'))?.contents.value,
      definition: async () => (await ask('definition'))?.map(placeOf),
      references: async (includeDeclaration = true) =>
        (await ask('references', { context: { includeDeclaration } })).map(placeOf).sort(),
      /** The new text of each file that a rename changes. */
      renamed: async (newName) => applied(await ask('rename', { newName })),
    }
  }
  return { ...folder, client, open }
}

export const types = (...lines) => `<types>\n${lines.map((line) => `  ${line}\n`).join('')}</types>\n`

/** A schema that uses most of the dialect, and is valid. */
export const LIBRARY = `<?xml version="1.0"?>
<!-- <type name="Gone"/> -->
<types namespace="_lib" desc="Lends books.">
  <import from="stream" name="Readable"/>
  <enum name="Genre" desc="A kind of book.">
    <value name="Poetry">Verse.</value>
    <value name="Prose" value="'prose'"/>
  </enum>
  <record name="Book" template="T = string" desc="One {@link Genre} of 📚, as \`<type>\` says.">
    <prop string name="title">The title, or \`</prop>\` & more.</prop>
    <prop type="!Array&lt;T&gt;" name="tags" opt/>
    <prop type="_lib.Genre" name="genre"/>
    <fn async name="read" return="stream.Readable">
      <arg integer name="page" min="1">From <here>.</arg>
      Reads it. <![CDATA[ <prop name="no"/> ]]>
      <throws type="RangeError">If there is no such page.</throws>
    </fn>
  </record>
  <namespace name="util">
    <type name="Id" type="\`id-\${number}\`"/>
  </namespace>
  <method name="lend" return="Book<util.Id>" deprecated="Buy it.">
    <arg type="function(string): boolean" name="test"/>
    Lends a book.
  </method>
</types>
`
