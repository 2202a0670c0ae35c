import type * as Babel from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import { endOf, nameOf, rangeOf, startOf } from '../../babel/nodes.js'
import type { Edit, Range } from '../../text/splice.js'
import { type Binding, LINK, type ModuleRequest } from './compiled.js'
import { inPlaceOf } from './in-place-of.js'
import type { Survey } from './survey.js'

const DEFAULT_VARIABLE = '$default'

type RequestNode = Babel.ImportDeclaration | Babel.ExportNamedDeclaration | Babel.ExportAllDeclaration

/** The module statements of a file, and the edits that leave a script in their place. */
export class ModuleStatements {
  readonly requests: ModuleRequest[] = []
  /** The expression behind each exported name. */
  readonly exports = new Map<string, string>()
  readonly edits: Edit[] = []
  /** The offset of the first statement that is no request. */
  readonly codeStart: number
  readonly #code: string
  readonly #body: readonly Babel.Statement[]
  readonly #mentions: Survey['mentions']

  constructor(code: string, { body }: Babel.Program, { mentions }: Survey) {
    this.#code = code
    this.#body = body
    this.#mentions = mentions
    this.codeStart = body.find((node) => !('source' in node && node.source))?.start ?? code.length
    for (const node of body) {
      if ('source' in node && node.source) this.#request(node as RequestNode, node.source)
      else if (node.type === 'ExportNamedDeclaration') this.#exportNamed(node)
      else if (node.type === 'ExportDefaultDeclaration') this.#exportDefault(node)
    }
  }

  #request(node: RequestNode, source: Babel.StringLiteral): void {
    const specifiers: Babel.ModuleSpecifier[] = 'specifiers' in node ? node.specifiers : []
    const request: ModuleRequest = {
      ...rangeOf(node),
      keyword: node.type === 'ImportDeclaration' ? 'import' : 'export',
      specifier: source.value,
      bindings: specifiers.map((specifier) => ({
        imported: takenName(specifier),
        name: 'exported' in specifier ? nameOf(specifier.exported) : specifier.local.name,
        passedOn: this.#passedOn(specifier),
      })),
      exportsAll: node.type === 'ExportAllDeclaration',
      hasAttributes: !!node.attributes?.length,
    }
    if (request.keyword === 'export') {
      for (const binding of request.bindings) this.exports.set(binding.name, variableOf(request, binding))
    }
    this.#replace(request, `;${LINK}.at(${this.requests.length});`)
    this.requests.push(request)
  }

  #passedOn(specifier: Babel.ModuleSpecifier): Binding['passedOn'] {
    if ('exported' in specifier) return { as: [nameOf(specifier.exported)], places: [this.#withComma(specifier)] }
    const { name } = specifier.local
    const [as, places] = [[] as string[], [this.#withComma(specifier)]]
    for (const node of this.#body) {
      if (node.type === 'ExportDefaultDeclaration' && isNamed(node.declaration, name)) {
        as.push('default')
        places.push(rangeOf(node))
      }
      const listed = node.type === 'ExportNamedDeclaration' && !node.source ? node.specifiers : []
      for (const item of listed.filter((one) => takenName(one) === name)) {
        as.push(nameOf(item.exported))
        places.push(this.#withComma(item))
      }
    }
    const isInPlaces = (offset: number): boolean => places.some(({ start, end }) => start <= offset && offset < end)
    return as.length && this.#mentions.get(name)?.every(isInPlaces) ? { as, places } : undefined
  }

  #withComma(item: Babel.Node): Range {
    return { start: startOf(item), end: endOf(item) + Number(this.#code[endOf(item)] === ',') }
  }

  #exportNamed(node: Babel.ExportNamedDeclaration): void {
    for (const name of boundNames(node)) this.exports.set(name, name)
    for (const specifier of node.specifiers) this.exports.set(nameOf(specifier.exported), takenName(specifier))
    this.#replace({ start: startOf(node), end: node.declaration ? startOf(node.declaration) : endOf(node) }, ';')
  }

  #exportDefault(node: Babel.ExportDefaultDeclaration): void {
    const { declaration } = node
    const { start, end } = rangeOf(node)
    const valueStart = (declaration.extra?.parenStart as number | undefined) ?? startOf(declaration)
    const [name] = boundNames(node)
    if (name) {
      this.exports.set('default', name)
      this.#replace({ start, end: valueStart }, ';')
    } else if (declaration.type === 'FunctionDeclaration') {
      // A nameless function stays a declaration, which a cycle of imports may call before this module has run.
      const keywords = `${declaration.async ? 'async ' : ''}function${declaration.generator ? '*' : ''}`
      this.exports.set('default', `Object.defineProperty(${DEFAULT_VARIABLE},'name',{value:'default'})`)
      this.#replace({ start, end: this.#code.indexOf('(', valueStart) }, `;${keywords} ${DEFAULT_VARIABLE}`)
    } else {
      // As a property's value, a nameless arrow function or class is named "default", as it is in an ES module.
      this.exports.set('default', `${DEFAULT_VARIABLE}.default`)
      this.#replace({ start, end: valueStart }, `var ${DEFAULT_VARIABLE}={default:`)
      this.#replace({ start: end - Number(this.#code[end - 1] === ';'), end }, '};')
    }
  }

  #replace(range: Range, text: string): void {
    this.edits.push(inPlaceOf(this.#code, range, text))
  }
}

/** The variable that holds a binding in the CommonJS form. One that is exported at once has none of its own. */
export function variableOf(request: ModuleRequest, binding: Binding): string {
  return request.keyword === 'import' ? binding.name : `$${request.start}$${request.bindings.indexOf(binding)}`
}

/** The name that a specifier takes from the other module, or from this one's variables. */
function takenName(specifier: Babel.ModuleSpecifier): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported)
  if (specifier.type === 'ExportSpecifier') return nameOf(specifier.local)
  return specifier.type.includes('Namespace') ? '*' : 'default'
}

function isNamed(node: Babel.Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name
}
