import { LIMITS } from '../../diagnostics/limits.js'
import { TEMPLATE_GAP } from './literals.js'
import { plainType } from './plain.js'
import { Tokens, TypeSyntaxError } from './tokens.js'
import {
  ALL,
  type Field,
  type FunctionType,
  type Operator,
  type Parameter,
  type TypeNode,
  type TypeParameter,
  typeOf,
} from './tree.js'

/** Parses a type in Closure's spelling, TypeScript's, or a mix. Throws a `TypeSyntaxError`. */
export function parseType(text: string): TypeNode {
  const plain = plainType(text)
  if (plain) return plain
  const parser = new TypeParser(text)
  const type = parser.typeWithMarks()
  if (parser.tokens.peek().kind !== 'end') parser.tokens.fail('the end')
  return type
}

/** As `parseType`, but a type that cannot be parsed is kept as text. */
export function parseTypeOrKeep(text: string, onError?: (error: TypeSyntaxError) => void): TypeNode {
  try {
    return parseType(text)
  } catch (error) {
    if (!(error instanceof TypeSyntaxError)) throw error
    onError?.(error)
    return { kind: 'unparsed', text }
  }
}

/** Parses types with commas between them. */
export function parseTypeList(text: string): TypeNode[] {
  const parser = new TypeParser(text)
  return parser.tokens.list('', () => parser.typeWithMarks())
}

/** Parses what stands between the angle brackets of a generic declaration: `T, K extends string = 'a'`. */
export function parseTypeParameters(text: string): TypeParameter[] {
  return new TypeParser(text).typeParameters('')
}

const OPERATORS = new Set(['keyof', 'readonly', 'unique'])
const MODIFIERS = new Set(['const', 'in', 'out'])
const TYPE_OPENERS = new Set(['(', '[', '{', '*', '!', '?', '<'])

class TypeParser {
  readonly tokens: Tokens
  /** How many `extends` clauses of conditional types the parser is inside, which changes what a `?` means. */
  #conditions = 0
  /** How many object types the parser is inside, where a `<` that starts a line begins a call signature. */
  #objects = 0

  constructor(text: string) {
    this.tokens = new Tokens(text)
  }

  /** A type with the `...` or `=` that Closure allows on a parameter. */
  typeWithMarks(): TypeNode {
    const { tokens } = this
    const { start } = tokens.peek()
    if (tokens.accept('...')) return this.#spelled(start, { kind: 'rest', of: this.#startsType() ? this.#type() : ALL })
    const type = this.#result()
    return tokens.accept('=') ? this.#spelled(start, { kind: 'optional', of: type }) : type
  }

  typeParameters(close: string): TypeParameter[] {
    const parameters = this.tokens.list(close, () => this.#typeParameter())
    if (parameters.length > LIMITS.typeParameters)
      throw new TypeSyntaxError(`it is over the limit of ${LIMITS.typeParameters} type parameters`, 0, true)
    return parameters
  }

  #typeParameter(): TypeParameter {
    const { tokens } = this
    const isConst = tokens.at('const')
    while (MODIFIERS.has(tokens.peek().text) && tokens.peek(1).kind === 'word' && !tokens.at('extends', 1))
      tokens.next()
    const name = tokens.word()
    const constraint = tokens.accept('extends') ? this.#type() : undefined
    return { name, ...(isConst && { isConst }), constraint, default: tokens.accept('=') ? this.#type() : undefined }
  }

  #type(): TypeNode {
    const { tokens } = this
    return tokens.nested(() => {
      const { start } = tokens.peek()
      const check = this.#joined('union')
      if (!tokens.accept('extends')) return check
      const against = this.#condition()
      tokens.expect('?')
      const whenTrue = this.#type()
      tokens.expect(':')
      return this.#spelled(start, { kind: 'conditional', check, against, whenTrue, whenFalse: this.#type() })
    })
  }

  /** Reads the type after `extends`, where a `?` belongs to the conditional type and does not mean "nullable". */
  #condition(): TypeNode {
    this.#conditions++
    const type = this.#joined('union')
    this.#conditions--
    return type
  }

  #joined(kind: 'union' | 'intersection'): TypeNode {
    const { tokens } = this
    const sign = kind === 'union' ? '|' : '&'
    tokens.accept(sign)
    const { start } = tokens.peek()
    const first = this.#operandOf(kind)
    if (!tokens.at(sign)) return first
    const types = [first]
    while (tokens.accept(sign)) types.push(this.#operandOf(kind))
    return this.#spelled(start, { kind, types })
  }

  #operandOf(kind: 'union' | 'intersection'): TypeNode {
    return kind === 'union' ? this.#joined('intersection') : this.#prefixed()
  }

  #prefixed(): TypeNode {
    const { tokens } = this
    const { start, text } = tokens.peek()
    if (text === '!') return this.#spelled(start, { kind: 'nonNull', of: this.#afterPrefix(), text: undefined })
    if (text === '?' && this.#startsType(1) && !this.#atEmptyBrackets(1))
      return this.#spelled(start, { kind: 'nullable', of: this.#afterPrefix() })
    if (OPERATORS.has(text) && this.#startsType(1))
      return this.#spelled(start, { kind: 'operator', operator: text as Operator, of: this.#afterPrefix() })
    if (text === 'infer' && tokens.peek(1).kind === 'word') return this.#spelled(start, this.#infer())
    return tokens.branch(() => this.#suffixed())
  }

  #afterPrefix(): TypeNode {
    this.tokens.next()
    return this.tokens.nested(() => this.#prefixed())
  }

  #infer(): TypeNode {
    const { tokens } = this
    tokens.next()
    const name = tokens.word()
    return {
      kind: 'infer',
      name,
      constraint: tokens.accept('extends') ? tokens.nested(() => this.#joined('union')) : undefined,
    }
  }

  #suffixed(): TypeNode {
    const { tokens } = this
    const { start } = tokens.peek()
    let of = this.#spelled(start, this.#primary())
    for (; ; tokens.deepen()) {
      if (tokens.at('[') && !tokens.atNewLine()) {
        tokens.next()
        of = tokens.at(']') ? { kind: 'array', of } : { kind: 'indexed', of, index: this.#type() }
        tokens.expect(']')
        of = { ...of, text: tokens.textFrom(start) }
      } else if (tokens.at('!') || this.#atNullableSuffix()) {
        // Closure allows `T!` and `T?`. The spelling is dropped so that they print as `!T` and `?T`, which all
        // compilers read.
        of = { kind: tokens.next().text === '!' ? 'nonNull' : 'nullable', of, text: '' }
      } else return of
    }
  }

  /** Tells `T?` from the `?` of a conditional type and that of a tuple's last item. */
  #atNullableSuffix(): boolean {
    const { tokens } = this
    if (!tokens.at('?') || this.#startsType(1) || tokens.at(']', 1)) return false
    return !(this.#conditions && (tokens.at('|', 1) || tokens.at('&', 1)))
  }

  #primary(): TypeNode {
    const { tokens } = this
    const { kind, text } = tokens.peek()
    if (kind === 'literal' || text === 'true' || text === 'false') return literalOf(tokens.next().text)
    if (tokens.accept('*')) return { kind: 'all' }
    if (tokens.accept('?')) return { kind: 'unknown' }
    if (tokens.accept('[')) return { kind: 'tuple', items: tokens.list(']', () => this.#tupleItem()) }
    if (tokens.accept('{')) return { kind: 'object', fields: this.#fields() }
    if (text === '<' || (text === '(' && tokens.peekPastBrackets().text === '=>')) return this.#signature('=>')
    if (tokens.accept('(')) {
      const of = this.#type()
      tokens.expect(')')
      return { kind: 'group', of }
    }
    if (text === 'abstract' && tokens.at('new', 1) && tokens.next())
      return { ...this.#signature('=>'), isAbstract: true }
    if (tokens.at('new') && (tokens.at('(', 1) || tokens.at('<', 1))) return this.#signature('=>')
    if (text === 'function' && tokens.at('(', 1)) return this.#closureFunction()
    if (text === 'import' && tokens.at('(', 1)) return this.#import()
    if (text === 'typeof' && this.#startsType(1)) {
      tokens.next()
      const { start } = tokens.peek()
      return typeOf(tokens.nested(() => this.#spelled(start, this.#primary())))
    }
    if (kind !== 'word') tokens.fail('a type')
    return { kind: 'name', name: this.#dottedName(), args: this.#typeArguments(), text: undefined }
  }

  #dottedName(): string {
    const { tokens } = this
    let name = tokens.word()
    while (tokens.at('.') && !tokens.at('<', 1)) name += tokens.next().text + tokens.word()
    return name
  }

  #typeArguments(): TypeNode[] {
    const { tokens } = this
    if (this.#objects && tokens.at('<') && tokens.atNewLine()) return []
    tokens.accept('.')
    if (!tokens.accept('<')) return []
    if (tokens.at('>')) tokens.fail('a type')
    return tokens.list('>', () => this.#type())
  }

  #import(): TypeNode {
    const { tokens } = this
    tokens.next()
    tokens.expect('(')
    if (!/^['"]/.test(tokens.peek().text)) tokens.fail('the name of a module')
    const module = tokens.next().text.slice(1, -1)
    tokens.expect(')')
    return {
      kind: 'import',
      module,
      name: tokens.accept('.') ? this.#dottedName() : undefined,
      args: this.#typeArguments(),
    }
  }

  #closureFunction(): FunctionType {
    const { tokens } = this
    tokens.next()
    tokens.expect('(')
    const all = tokens.list(')', () => (this.#atLabel() ? this.#namedParameter() : asParameter(this.typeWithMarks())))
    const made = all.find(({ name }) => name === 'new')
    const returns = tokens.accept(':') ? this.#type() : undefined
    const params = all.filter((param) => param !== made)
    return {
      kind: 'function',
      style: 'closure',
      isNew: !!made,
      typeParameters: [],
      params,
      returns: made?.type ?? returns,
    }
  }

  /** `new <T>(a: A) => R`, or with a colon before the result inside an object type. */
  #signature(beforeResult: '=>' | ':'): FunctionType {
    const { tokens } = this
    const isNew = tokens.accept('new')
    const typeParameters = tokens.accept('<') ? this.typeParameters('>') : []
    tokens.expect('(')
    const params = tokens.list(')', () => this.#arrowParameter())
    if (beforeResult === '=>' && !tokens.at('=>')) tokens.fail('"=>"')
    const returns = tokens.accept(beforeResult) ? this.#result() : undefined
    return { kind: 'function', style: 'arrow', isNew, typeParameters, params, returns }
  }

  #result(): TypeNode {
    const { tokens } = this
    const { start } = tokens.peek()
    const asserts = tokens.at('asserts') && tokens.peek(1).kind === 'word' && tokens.accept('asserts')
    if (!asserts && !(tokens.at('is', 1) && tokens.peek().kind === 'word')) return this.#type()
    const subject = tokens.word()
    const of = tokens.accept('is') ? this.#type() : undefined
    return this.#spelled(start, { kind: 'predicate', asserts, subject, of })
  }

  #arrowParameter(): Parameter {
    const { tokens } = this
    const ahead = Number(tokens.at('...'))
    const isName = tokens.peek(ahead).kind === 'word' && [',', ')', ':', '?'].includes(tokens.peek(ahead + 1).text)
    if (isName) return this.#namedParameter()
    const param = asParameter(this.typeWithMarks())
    // What looked like an object or a tuple was a destructuring pattern, and the type follows.
    const optional = tokens.accept('?')
    return tokens.accept(':') ? { type: this.#type(), optional, rest: param.rest } : param
  }

  #tupleItem(): Parameter {
    if (this.#atLabel()) return this.#namedParameter()
    const rest = this.tokens.accept('...')
    const type = this.#type()
    if (type.kind === 'nullable' && type.text === '') return { type: type.of, optional: true, rest }
    return { type, optional: this.tokens.accept('?'), rest }
  }

  #atLabel(): boolean {
    const { tokens } = this
    const ahead = Number(tokens.at('...'))
    return tokens.peek(ahead).kind === 'word' && tokens.at(':', ahead + 1 + Number(tokens.at('?', ahead + 1)))
  }

  #namedParameter(): Parameter {
    const { tokens } = this
    const rest = tokens.accept('...')
    const name = tokens.word()
    const optional = tokens.accept('?')
    const type = tokens.accept(':') ? this.#type() : undefined
    return { name, type, optional: tokens.accept('=') || optional, rest }
  }

  #fields(): Field[] {
    const { tokens } = this
    const fields: Field[] = []
    this.#objects++
    while (!tokens.accept('}')) {
      const field = this.#field()
      const previous = fields.at(-1)
      // A getter and its setter are one property.
      if (field.form === 'property' && field.name === previous?.name)
        fields.splice(-1, 1, { ...previous, readonly: undefined })
      else fields.push(field)
      if (!tokens.accept(',') && !tokens.accept(';') && !tokens.at('}') && !tokens.atNewLine())
        tokens.fail('"," or "}"')
    }
    this.#objects--
    return fields
  }

  #field(): Field {
    const { tokens } = this
    const opensSignature = (ahead: number): boolean => tokens.at('(', ahead) || tokens.at('<', ahead)
    const signature = (): TypeNode => tokens.nested(() => this.#signature(':'))
    if (opensSignature(Number(tokens.at('new')))) return { form: 'call', name: '', type: signature() }
    if ((tokens.at('get') || tokens.at('set')) && tokens.peek(1).kind !== 'sign' && tokens.at('(', 2))
      return this.#accessor()
    const isModifier = !tokens.at('readonly') || tokens.peek(1).kind !== 'sign' || tokens.at('[', 1)
    const readonly = isModifier ? this.#modifier('readonly') : undefined
    const head = this.#fieldHead()
    const optional = this.#modifier('?')
    if (opensSignature(0)) return { ...head, form: 'method', optional, type: signature() }
    const type = tokens.accept(':') ? this.#type() : undefined
    return { ...head, readonly, optional: tokens.accept('=') ? '?' : optional, type }
  }

  /** `get a(): T` or `set a(value: T)`, as the property that it stands for. */
  #accessor(): Field {
    const { tokens } = this
    const isGetter = tokens.next().text === 'get'
    const { name } = this.#fieldHead()
    const { params, returns } = tokens.nested(() => this.#signature(':'))
    return {
      form: 'property',
      name,
      readonly: isGetter ? 'readonly' : undefined,
      type: isGetter ? returns : params[0]?.type,
    }
  }

  #fieldHead(): Pick<Field, 'form' | 'name' | 'key' | 'renamed'> {
    const { tokens } = this
    if (!tokens.accept('['))
      return { form: 'property', name: tokens.peek().kind === 'literal' ? tokens.next().text : tokens.word() }
    const name = this.#dottedName()
    if (tokens.accept(']')) return { form: 'property', name: `[${name}]` }
    const form = tokens.accept('in') ? 'mapped' : 'index'
    if (form === 'index') tokens.expect(':')
    const key = this.#type()
    const renamed = tokens.accept('as') ? this.#type() : undefined
    tokens.expect(']')
    return { form, name, key, renamed }
  }

  #modifier(word: string): string | undefined {
    const { tokens } = this
    const sign = (tokens.at('-') || tokens.at('+')) && tokens.at(word, 1) ? tokens.next().text : ''
    return tokens.accept(word) ? sign + word : undefined
  }

  #startsType(ahead = 0): boolean {
    const { kind, text } = this.tokens.peek(ahead)
    return kind === 'literal' || (kind === 'word' && text !== 'extends') || TYPE_OPENERS.has(text)
  }

  /** Tells `?[]`, an array of unknowns, from a nullable type. */
  #atEmptyBrackets(ahead: number): boolean {
    return this.tokens.at('[', ahead) && this.tokens.at(']', ahead + 1) && !this.tokens.at(':', ahead + 2)
  }

  /** Gives a new node the text from `start` to the last token read. */
  #spelled(start: number, node: TypeNode & { text?: string }): TypeNode {
    node.text = this.tokens.textFrom(start)
    return node
  }
}

function literalOf(value: string): TypeNode {
  const pieces = value.startsWith('`') ? value.split(TEMPLATE_GAP) : []
  const gaps = pieces.flatMap((piece, index) =>
    index % 2 ? { type: parseType(piece), after: pieces[index + 1] ?? '' } : [],
  )
  return gaps.length ? { kind: 'literal', value, gaps } : { kind: 'literal', value }
}

/** A type with Closure's `=` or `...` as the parameter that it describes. */
export function asParameter(type: TypeNode): Parameter {
  if (type.kind === 'rest') return { type: { kind: 'array', of: type.of }, optional: false, rest: true }
  return { type: type.kind === 'optional' ? type.of : type, optional: type.kind === 'optional', rest: false }
}
