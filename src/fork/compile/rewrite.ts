import type { Program } from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import { type Edit, splice } from '../../text/splice.js'
import { type Compiled, DECLARE, LINK } from './compiled.js'
import { ModuleStatements, type Request } from './module-statements.js'
import { endOf, type Survey, startOf, survey } from './survey.js'

const COMMONJS_NAMES = ['require', 'module', 'exports', '__dirname', '__filename']

/**
 * Turns module syntax into calls of the loader. It splices, so names, lines and the text of functions stay the author's,
 * and stack traces need no source map.
 */
export function rewrite(text: string, program: Program): Omit<Compiled, 'hasSourceMap'> {
  const found = survey(program)
  const statements = new ModuleStatements(text, program)
  const edits = [
    ...found.importKeywords.map((start) => ({ start, end: start + LINK.length, text: LINK })),
    ...announceAssignments(found, new Set(statements.exports.values())),
    ...statements.edits,
  ]
  const isModule = edits.length > 0 || found.awaits
  const body = splice(text, edits).replace(/^#!/, '//')
  return {
    code: `${body}\n;${LINK}.done()\n${declarations(statements, found)}`,
    imports: statements.requests.map(({ specifier }) => specifier),
    dynamicImports: found.dynamicImports.flatMap((node) => (node.type === 'StringLiteral' ? node.value : [])),
    isModule,
    isStrict: program.directives.some(({ value }) => value.value === 'use strict'),
    importsLate: statements.requests.some(({ start }, index) => start !== program.body[index]?.start),
    awaits: found.awaits,
    shadows: program.body.flatMap(boundNames).some((name) => COMMONJS_NAMES.includes(name)),
    isStandard: isStandard(statements.requests, found),
  }
}

/** Importers hold copies of exported variables, which must follow each assignment. */
function announceAssignments({ assignments }: Survey, exported: ReadonlySet<string>): Edit[] {
  return assignments
    .filter(({ names }) => names.some((name) => exported.has(name)))
    .flatMap(({ node }) => [
      { start: startOf(node), end: startOf(node), text: ` ${LINK}.changed(` },
      { start: endOf(node), end: endOf(node), text: ')' },
    ])
}

function declarations({ requests, exports }: ModuleStatements, { firstMentions }: Survey): string {
  const quote = JSON.stringify
  const imports = requests.map(({ start, specifier, bindings, exportsAll }) => {
    const setters = bindings.map(([name, variable]) => `[${quote(name)},$value=>{${variable}=$value}]`)
    const hoisted = bindings.some(([, variable]) => (firstMentions.get(variable) ?? start) < start)
    return `{specifier:${quote(specifier)},bindings:[${setters}],exportsAll:${exportsAll},hoisted:${hoisted}}`
  })
  const getters = [...exports].map(([name, expression]) => `[${quote(name)}]:()=>${expression}`)
  const variables = requests.flatMap(({ bindings }) => bindings.map(([, variable]) => `var ${variable};`))
  return `${variables.join('')}function ${DECLARE}(){return{imports:[${imports}],exports:{${getters}}}}`
}

function isStandard(requests: readonly Request[], found: Survey): boolean {
  const isPlainJsonImport = ({ hasAttributes, bindings }: Request): boolean =>
    hasAttributes && bindings.every(([name]) => name === 'default')
  return (
    COMMONJS_NAMES.every((name) => !found.firstMentions.has(name) || found.declared.has(name)) &&
    !found.metaProperties.has('main') &&
    found.dynamicImports.every((node) => node.type === 'StringLiteral' && !node.value.endsWith('.json')) &&
    requests.every((request) => !request.specifier.endsWith('.json') || isPlainJsonImport(request))
  )
}
