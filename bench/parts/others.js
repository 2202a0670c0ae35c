import { Folder } from '../folder.js'
import { measure, run } from '../measure.js'
import { makeProject } from '../project/index.js'
import { printTable, whole } from '../table.js'
import { firstMissing, typal } from '../tasks.js'
import { install, OURS, TYPEDOC } from '../tools.js'

const OTHERS = { ...TYPEDOC, 'jsdoc-to-markdown': '9.1.3' }
const SIZES = [
  { types: 10, rounds: 7 },
  { types: 2000, rounds: 1 },
]

/** The same API as Markdown, with no cache and no examples, by typtych and by other generators. */
export function others() {
  printTable(['Tool', 'Types', 'ms'], rows(install(OTHERS)))
}

function* rows(commands) {
  for (const { types, rounds } of SIZES) {
    const project = makeProject(types)
    const tasks = {
      typtych: documentary(project),
      'typedoc with typedoc-plugin-markdown': typedoc(commands, project),
      'jsdoc-to-markdown': jsdocToMarkdown(commands, project),
    }
    const results = measure(Object.values(tasks), rounds)
    yield* Object.keys(tasks).map((name, at) => [name, whole(types), whole(results[at].ms)])
  }
}

function documentary({ files, api }) {
  const folder = new Folder(files)
  return {
    folder,
    command: [OURS.doc, 'documentary', '-o', 'README.md'],
    prepare: () => folder.remove('documentary/footer.md', '.documentary', 'README.md'),
    check: () => firstMissing(api, folder.read('README.md')),
  }
}

/** It reads the declarations that typal makes, and is spared the checking of types. */
function typedoc(commands, { files, api }) {
  const options = {
    entryPoints: ['api.d.ts'],
    plugin: ['typedoc-plugin-markdown'],
    out: 'api',
    router: 'module',
    interfacePropertiesFormat: 'table',
    skipErrorChecking: true,
    disableSources: true,
  }
  const folder = new Folder({
    ...files,
    'typedoc.json': JSON.stringify(options),
    'tsconfig.json': JSON.stringify({ files: ['api.d.ts'], compilerOptions: { lib: ['es2022'], types: [] } }),
  })
  run({ folder, command: [OURS.typal, 'types', '--dts', '-o', 'api.d.ts'] })
  return {
    folder,
    command: [commands.typedoc],
    prepare: () => folder.remove('api'),
    check: () => firstMissing(api, folder.read('api')),
  }
}

/** It reads the JSDoc that typal makes, in Closure's spelling, as it cannot parse arrow types. */
function jsdocToMarkdown(commands, project) {
  const { folder, command } = typal(OURS, project)
  run({ folder, command: [...command, '--closure'] })
  return {
    folder,
    command: [commands.jsdoc2md, '--no-cache', '--files', ...Object.keys(project.scripts)],
    check: (stdout) => firstMissing(project.api, stdout),
  }
}
