import type { Program } from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import { endOf, startOf } from '../../babel/nodes.js'
import { type Edit, insertion, splice } from '../../text/splice.js'
import { LINK, OPEN, PROLOGUE_END } from './compiled.js'
import { type ModuleStatements, variableOf } from './module-statements.js'
import type { Survey } from './survey.js'

export const COMMONJS_NAMES = ['require', 'module', 'exports', '__dirname', '__filename']

/** The hoisted function that returns a module's `Declarations`. */
const DECLARE = '$declare'

/**
 * Turns module syntax into calls of a `ModuleLink`. It splices, so names, lines and the text of functions stay the
 * author's, and stack traces need no source map. All that comes before the code shares its first line.
 */
export function toCommonJs(code: string, program: Program, statements: ModuleStatements, found: Survey): string {
  const edits = [
    ...found.importKeywords.map((start) => ({ start, end: start + LINK.length, text: LINK })),
    ...announceAssignments(found, new Set(statements.exports.values())),
    ...statements.edits,
  ]
  const mode = program.directives.some(({ value }) => value.value === 'use strict') ? `'use strict';` : ''
  // If no import follows other code, each can run where it stands, and fail on its own line.
  const hoist = statements.requests.some(({ start }) => start > statements.codeStart) ? `${LINK}.hoist();` : ''
  const prologue = `var ${LINK}=arguments[2].${OPEN}(${DECLARE}());${hoist}${PROLOGUE_END}`
  const body = `${prologue}${splice(code, edits).replace(/^#!/, '//')}\n;${LINK}.done()\n${declarations(statements, found)}`
  const shadowsCommonJs = program.body.flatMap(boundNames).some((name) => COMMONJS_NAMES.includes(name))
  return shadowsCommonJs ? `${mode}(()=>{${body}\n})()` : mode + body
}

/** Importers hold copies of exported variables, which must follow each assignment. */
function announceAssignments({ assignments }: Survey, exported: ReadonlySet<string>): Edit[] {
  return assignments
    .filter(({ names }) => names.some((name) => exported.has(name)))
    .flatMap(({ node }) => [insertion(startOf(node), ` ${LINK}.changed(`), insertion(endOf(node), ')')])
}

function declarations({ requests, exports }: ModuleStatements, { mentions, dynamicImports }: Survey): string {
  const quote = JSON.stringify
  const variables: string[] = []
  const imports = requests.map((request) => {
    const own = request.bindings.map((binding) => variableOf(request, binding))
    const setters = request.bindings.map(({ imported }, index) => `[${quote(imported)},$value=>{${own[index]}=$value}]`)
    const hoisted = own.some((variable) => mentions.get(variable)?.some((offset) => offset < request.start))
    variables.push(...own.map((variable) => `var ${variable};`))
    return `{specifier:${quote(request.specifier)},bindings:[${setters}],exportsAll:${request.exportsAll},hoisted:${hoisted}}`
  })
  const getters = [...exports].map(([name, expression]) => `[${quote(name)}]:()=>${expression}`)
  const native = dynamicImports.length ? ',importNatively:(name,options)=>import(name,options)' : ''
  return `${variables.join('')}function ${DECLARE}(){return{imports:[${imports}],exports:{${getters}}${native}}}`
}
