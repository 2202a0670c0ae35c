import type * as Babel from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import type { Edit } from '../../text/splice.js'
import { LINK } from './compiled.js'
import { endOf, startOf } from './survey.js'

const DEFAULT_VARIABLE = '$default'

/** An `import` or `export … from` statement. */
export interface Request {
  readonly start: number
  readonly specifier: string
  readonly bindings: readonly (readonly [imported: string, variable: string])[]
  readonly exportsAll: boolean
  readonly hasAttributes: boolean
}

/** The module statements of a file, and the edits that leave a script in their place. */
export class ModuleStatements {
  readonly requests: Request[] = []
  /** The expression behind each exported name. */
  readonly exports = new Map<string, string>()
  readonly edits: Edit[] = []
  readonly #text: string

  constructor(text: string, program: Babel.Program) {
    this.#text = text
    for (const node of program.body) {
      if (node.type === 'ImportDeclaration') this.#import(node)
      else if (node.type === 'ExportAllDeclaration') this.#request(node, node.source, [])
      else if (node.type === 'ExportNamedDeclaration') this.#exportNamed(node)
      else if (node.type === 'ExportDefaultDeclaration') this.#exportDefault(node)
    }
  }

  #import(node: Babel.ImportDeclaration): void {
    const bindings = node.specifiers.map((specifier) => [takenName(specifier), specifier.local.name] as const)
    this.#request(node, node.source, bindings)
  }

  #exportNamed(node: Babel.ExportNamedDeclaration): void {
    if (node.declaration) {
      for (const name of boundNames(node)) this.exports.set(name, name)
      this.#replace(startOf(node), startOf(node.declaration), ';')
      return
    }
    const bindings = node.specifiers.map((specifier, index) => {
      const variable = node.source ? `$${this.requests.length}$${index}` : takenName(specifier)
      this.exports.set(nameOf(specifier.exported), variable)
      return [takenName(specifier), variable] as const
    })
    if (node.source) this.#request(node, node.source, bindings)
    else this.#replace(startOf(node), endOf(node), ';')
  }

  #exportDefault(node: Babel.ExportDefaultDeclaration): void {
    const { declaration } = node
    const start = (declaration.extra?.parenStart as number | undefined) ?? startOf(declaration)
    const [name] = boundNames(node)
    if (name) {
      this.exports.set('default', name)
      this.#replace(startOf(node), start, ';')
    } else if (declaration.type === 'FunctionDeclaration') {
      // It stays a declaration, which a cycle of imports may call before this module has run.
      const keywords = `${declaration.async ? 'async ' : ''}function${declaration.generator ? '*' : ''}`
      this.exports.set('default', `Object.defineProperty(${DEFAULT_VARIABLE},'name',{value:'default'})`)
      this.#replace(startOf(node), this.#text.indexOf('(', start), `;${keywords} ${DEFAULT_VARIABLE}`)
    } else {
      // As a property's value, a nameless arrow function or class is named "default", as it is in an ES module.
      this.exports.set('default', `${DEFAULT_VARIABLE}.default`)
      this.#replace(startOf(node), start, `var ${DEFAULT_VARIABLE}={default:`)
      this.#replace(endOf(node) - Number(this.#text[endOf(node) - 1] === ';'), endOf(node), '};')
    }
  }

  #request(
    node: Babel.ImportDeclaration | Babel.ExportNamedDeclaration | Babel.ExportAllDeclaration,
    source: Babel.StringLiteral,
    bindings: Request['bindings'],
  ): void {
    this.#replace(startOf(node), endOf(node), `;${LINK}.at(${this.requests.length});`)
    this.requests.push({
      start: startOf(node),
      specifier: source.value,
      bindings,
      exportsAll: node.type === 'ExportAllDeclaration',
      hasAttributes: !!node.attributes?.length,
    })
  }

  /** Keeps the line breaks of the range and, where there is room, its width. */
  #replace(start: number, end: number, text: string): void {
    const [first = '', ...rest] = this.#text.slice(start, end).split('\n')
    const lines = [text.padEnd(first.length), ...rest.map((line) => ' '.repeat(line.length))]
    this.edits.push({ start, end, text: lines.join('\n') })
  }
}

/** The name that a specifier takes from the other module, or from this one's variables. */
function takenName(specifier: Babel.ModuleSpecifier): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported)
  if (specifier.type === 'ExportSpecifier') return nameOf(specifier.local)
  return specifier.type.includes('Namespace') ? '*' : 'default'
}

function nameOf(node: Babel.Identifier | Babel.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value
}
