// Lists the global types that TypeScript and @types/node declare. Run it after updating either.
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript5'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const { Type, Namespace, Value } = ts.SymbolFlags

/** `Name`, `Name<least-most>` for a generic type, `Name.` for a namespace, or `name=` for a value. */
function entryOf({ name, flags, declarations = [] }) {
  if (!(flags & Type)) return flags & Namespace && /^[A-Z]/.test(name) ? `${name}.` : `${name}=`
  const parameters = declarations.find((node) => node.typeParameters)?.typeParameters
  return parameters ? `${name}<${parameters.filter((node) => !node.default).length}-${parameters.length}>` : name
}

function globalsOf(lib, types) {
  const program = ts.createProgram(
    lib.map((name) => `node_modules/typescript5/lib/lib.${name}.d.ts`),
    { lib: [], types },
  )
  const scope = program.getSourceFiles().find((file) => file.fileName.endsWith('lib.es5.d.ts'))
  const symbols = program.getTypeChecker().getSymbolsInScope(scope, Type | Namespace | Value)
  return new Set(symbols.filter(({ name }) => /^[A-Za-z]\w*$/.test(name)).map(entryOf))
}

function constant(name, comment, entries) {
  const lines = entries
    .sort()
    .join(' ')
    .match(/\S.{0,118}(?= |$)/g)
  return `/** ${comment} */\nexport const ${name} = \`\n${lines.join('\n')}\`\n`
}

const language = globalsOf(['esnext'], [])
const beyondLanguage = (entries) => [...entries].filter((entry) => !language.has(entry))
const node = beyondLanguage(globalsOf(['esnext'], ['node']))
const dom = beyondLanguage(globalsOf(['esnext', 'dom'], []))

fs.writeFileSync(
  'src/model/generated/global-types.ts',
  [
    '// Made by scripts/global-types.js.\n',
    constant('LANGUAGE', "ECMAScript's and TypeScript's own.", [...language]),
    constant(
      'WEB',
      'In both Node.js and browsers.',
      node.filter((entry) => dom.includes(entry)),
    ),
    constant(
      'NODE',
      'In Node.js alone.',
      node.filter((entry) => !dom.includes(entry)),
    ),
    constant(
      'DOM',
      'In browsers alone, less the properties of `window`.',
      dom.filter((entry) => !node.includes(entry) && !/^(?!window=|document=).*=$/.test(entry)),
    ),
  ].join('\n'),
)
