// Classes, interfaces and aliases.
import { isOnInstance, keyOf, lastName } from '../../../model/schema-queries.js'
import { functionTypeOf, isImpliedConstructor } from '../../../model/signature.js'
import { type Field, type FunctionType, isNamed, type TypeNode, unwrap } from '../../../model/type-expression/tree.js'
import type { Member, TypeDefinition } from '../../../model/types.js'
import { isHidden, methodsOf, publicMembers, typesIn } from '../entries.js'
import { code, linked, paragraphs } from '../markdown/inline.js'
import type { Names } from '../names.js'
import { aliasCode, classCode, type Head, interfaceCode } from '../typescript/code.js'
import { callPart } from './call.js'
import type { Context } from './context.js'
import { declarationPart, exportNote, openingWords } from './declaration.js'
import { fieldsPart, keyText, memberField } from './fields.js'
import { constraintsNote, deprecationNotice, examplesPart, sinceNote } from './notes.js'

/** With more inherited members than this, only their class is linked. */
const MOST_INHERITED = 20

export function typePart(context: Context, names: Names, definition: TypeDefinition): string {
  const constructors = constructorsOf(definition)
  const isClass = definition.kind === 'constructor' || constructors.length > 0
  const bases = names.index.basesOf(definition).filter((base) => !isHiddenType(base, names))
  const properties = propertiesOf(definition)
  const listed = isClass || properties.some(isDescribed) ? propertiesPart(context, names, definition) : ''
  const head = (keyword: string): Head => ({
    words:
      keyword === 'type' ? `type ${lastName(definition)}` : openingWords(definition, keyword, lastName(definition)),
    typeParameters: names.signature({ ...EMPTY_FUNCTION, typeParameters: definition.typeParameters }).typeParameters,
  })
  // A table or a short list of all the properties says all that the code of a plain object would.
  const isPlain =
    !definition.typeParameters.length && !aliasedType(definition) && bases.every(({ kind }) => kind === 'name')
  const isSaid =
    isPlain && !!listed && !listed.includes('\n\n') && !properties.some((member) => context.explaining(member))
  const shape = isSaid ? undefined : isClass ? classShape : objectShape
  return declarationPart(context, names, definition, {
    code: (isClass ? classShape : shape)?.(definition, bases, names, head),
    call: constructorsPart(context, names, constructors),
    members: paragraphs(
      listed && (isClass || !listed.startsWith('| ')) && '**Properties:**',
      listed,
      explainedElsewhere(context, properties),
      inheritance(definition, bases, names),
    ),
    notes: [
      constraintsNote(definition.constraints),
      definition.noConstructor && 'It has no public constructor.',
      definition.link && `${linked('Documentation', definition.link)}.`,
      exportNote(definition, isClass || (!isSaid && isInterface(definition, bases))),
    ],
    types: typesIn(definition, [...constructors, ...properties.filter((member) => !context.explaining(member))]),
  })
}

/** The table or list of the properties, less those that are explained where they are passed. */
export function propertiesPart(context: Context, names: Names, definition: TypeDefinition): string {
  const isClass = definition.kind === 'constructor' || definition.kind === 'interface'
  const fields = propertiesOf(definition)
    .filter((member) => !member.aliasOf && !context.explaining(member))
    .map((member) => {
      const modifiers = [member.static && 'static ', member.abstract && 'abstract ', member.readonly && 'readonly ']
      const aliases = publicMembers(definition).filter((other) => other.aliasOf === member.name)
      const type = member.signature && functionTypeOf(member.signature)
      return memberField(member, names, { type, aliases, modifiers: modifiers.filter(Boolean).join('') })
    })
  return fieldsPart(context.job, fields, [isClass ? 'Name' : 'Property', 'Type'])
}

export function constructorsOf(definition: TypeDefinition): Member[] {
  return publicMembers(definition).filter(
    (each) => each.kind === 'constructor' && !isImpliedConstructor(each, definition),
  )
}

const EMPTY_FUNCTION: FunctionType = { kind: 'function', style: 'arrow', isNew: false, typeParameters: [], params: [] }

/** The members that have no heading of their own. */
function propertiesOf(definition: TypeDefinition): Member[] {
  const headed = new Set(methodsOf(definition).map(([first]) => `${first.static} ${first.name}`))
  return publicMembers(definition).filter(
    (member) =>
      member.kind === 'prop' ||
      (member.kind === 'fn' && !headed.has(`${member.static} ${member.aliasOf ?? member.name}`)),
  )
}

/** Whether a member has more to say than its declaration does. */
function isDescribed({ description, deprecated, since, constraints, examples, ...member }: Member): boolean {
  return (
    !!(description || deprecated || since || constraints || examples.length || member.static) ||
    (member.default ?? member.initial) !== undefined
  )
}

function isHiddenType(tree: TypeNode, { index, owner }: Names): boolean {
  const definition = index.definitionOf(tree, owner)
  return !!definition && isHidden(index, definition)
}

/** The `type` attribute. A plain `Object` on a type with members adds nothing. */
function aliasedType({ type, members }: TypeDefinition): TypeNode | undefined {
  const node = type && unwrap(type.tree)
  return members.length && node?.kind === 'name' && isNamed(node, 'Object', 'object') && !node.args.length
    ? undefined
    : node
}

function isInterface(definition: TypeDefinition, bases: readonly TypeNode[]): boolean {
  return (
    definition.kind !== 'type' &&
    !aliasedType(definition) &&
    bases.every(({ kind }) => kind === 'name' || kind === 'object')
  )
}

type Shape = (
  definition: TypeDefinition,
  bases: readonly TypeNode[],
  names: Names,
  head: (keyword: string) => Head,
) => string

const classShape: Shape = (definition, bases, names, head) => {
  const interfaces = (definition.implements ?? []).map(({ tree }) => tree).filter((tree) => !isHiddenType(tree, names))
  const shown = (trees: readonly TypeNode[]): TypeNode[] =>
    trees.filter(({ kind }) => kind !== 'object').map((tree) => names.type(tree))
  const constructors = constructorsOf(definition).flatMap(({ signature }) =>
    signature ? names.signature({ ...functionTypeOf(signature), returns: undefined }) : [],
  )
  const [base, ...mixedIn] = shown(bases)
  const heritage = { extends: base ? [base] : [], implements: [...mixedIn, ...shown(interfaces)] }
  return classCode(head(definition.abstract ? 'abstract class' : 'class'), heritage, constructors)
}

const objectShape: Shape = (definition, bases, names, head) => {
  const members = publicMembers(definition).filter(isOnInstance)
  const fields = members.map((member) => fieldOf(member, names))
  const parts = [aliasedType(definition) ?? [], bases].flat().map((tree) => names.type(tree))
  if (isInterface(definition, bases)) {
    // Call and index signatures are kept as an object among the bases.
    const unnamed = parts.flatMap((part) => (part.kind === 'object' ? part.fields : []))
    return interfaceCode(
      head('interface'),
      parts.filter(({ kind }) => kind !== 'object'),
      [...unnamed, ...fields],
    )
  }
  const [first, ...others] = [
    ...parts,
    ...(fields.length || !parts.length ? [{ kind: 'object', fields } as const] : []),
  ]
  return aliasCode(
    head('type'),
    others.length || !first ? { kind: 'intersection', types: [first ?? [], others].flat() } : first,
  )
}

function fieldOf(member: Member, names: Names): Field {
  const { signature, type } = member
  const marks = { name: keyText(member), optional: member.optional ? '?' : undefined }
  if (signature) return { form: 'method', ...marks, type: names.signature(functionTypeOf(signature)) }
  const readonly = member.readonly ? 'readonly' : undefined
  return {
    form: 'property',
    ...marks,
    readonly,
    type: type.tree.kind === 'unknown' ? undefined : names.type(type.tree),
  }
}

function constructorsPart(context: Context, names: Names, constructors: readonly Member[]): string {
  const shown = new Set<string>()
  const parts = constructors.map((member) =>
    paragraphs(
      deprecationNotice(member, names),
      member.description !== names.owner?.description && names.prose(member.description),
      member.signature && callPart(context, member.signature, names, shown),
      examplesPart(member.examples, names),
      sinceNote(member),
    ),
  )
  return paragraphs(...new Set(parts))
}

function explainedElsewhere({ explaining, linkTo }: Context, properties: readonly Member[]): string {
  const described = properties.filter(isDescribed)
  const homes = [...new Set(described.flatMap((member) => explaining(member) ?? []))]
  const subject = described.every(explaining) ? 'These options' : 'The other properties'
  return homes.length ? `${subject} are explained under ${homes.map(linkTo).join(' and ')}.` : ''
}

/** A sentence for each ancestor, with the names of the members that come from it. */
function inheritance(definition: TypeDefinition, bases: readonly TypeNode[], names: Names): string {
  const taken = new Set(definition.members.map(keyOf))
  const seen = new Set([definition])
  const ancestors = bases.map((tree) => ({ tree, from: names }))
  const sentences: string[] = []
  for (const { tree, from } of ancestors) {
    const base = from.index.definitionOf(tree, from.owner)
    if (tree.kind !== 'name' || (base && (seen.has(base) || isHidden(names.index, base)))) continue
    if (!base) {
      if (from === names) sentences.push(`Extends ${names.markup(tree)}.`)
      continue
    }
    seen.add(base)
    ancestors.push(...names.index.basesOf(base).map((parent) => ({ tree: parent, from: names.of(base) })))
    const inherited = publicMembers(base).filter(
      (member) => member.kind !== 'constructor' && !taken.has(keyOf(member)) && taken.add(keyOf(member)),
    )
    const source = linked(code(base.name), names.hrefOfDefinition(base))
    const list = inherited.map((member) => linked(code(keyText(member)), names.hrefOfMethod(member))).join(', ')
    if (inherited.length && inherited.length <= MOST_INHERITED) sentences.push(`Inherits ${list} from ${source}.`)
    else if (from === names || inherited.length) sentences.push(`Extends ${source}.`)
  }
  return sentences.join(' ')
}
