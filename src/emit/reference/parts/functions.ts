import { lastName } from '../../../model/schema-queries.js'
import { functionTypeOf } from '../../../model/signature.js'
import type { Signature, TypeDefinition } from '../../../model/types.js'
import type { Overloads } from '../entries.js'
import { paragraphs } from '../markdown/inline.js'
import type { Names } from '../names.js'
import { functionCode } from '../typescript/code.js'
import { callPart } from './call.js'
import type { Context } from './context.js'
import { type Documented, declarationPart, exportNote, openingWords } from './declaration.js'
import { aliasesNote, keyText } from './member-field.js'

interface Overload extends Documented {
  readonly signature?: Signature
}

export function functionPart(context: Context, names: Names, overloads: readonly TypeDefinition[]): string {
  const wordsOf = (each: TypeDefinition): string => openingWords(each, 'function', lastName(each))
  return overloadsPart(context, names, overloads, wordsOf, overloads[0] ? exportNote(overloads[0], true) : '')
}

export function methodPart(context: Context, names: Names, overloads: Overloads): string {
  const [first] = overloads
  const modifiers = `${first.static ? 'static ' : ''}${first.abstract ? 'abstract ' : ''}`
  const words = `${modifiers}${keyText(first)}${first.optional ? '?' : ''}`
  return overloadsPart(context, names, overloads, () => words, aliasesNote(first, names))
}

/** Every overload. One that adds nothing to the words of the one before it shares that one's fence. */
function overloadsPart<Item extends Overload>(
  context: Context,
  names: Names,
  overloads: readonly Item[],
  wordsOf: (item: Item) => string,
  note: string,
): string {
  const shown = new Set<string>()
  const runs: { item: Item; call: string; signatures: Signature[] }[] = []
  for (const item of overloads) {
    const { signature } = item
    if (!signature) continue
    const call = callPart(context, signature, names, shown)
    const last = runs.at(-1)
    if (last && (!call || call === last.call) && repeats(item, last.item)) last.signatures.push(signature)
    else runs.push({ item, call, signatures: [signature] })
  }
  return paragraphs(
    ...runs.map(({ item, call, signatures }, index) => {
      const types = signatures.map(functionTypeOf)
      const lines = types.map((type) => functionCode(wordsOf(item), names.signature(type)))
      const isSaid = runs.slice(0, index).some((earlier) => earlier.item.description === item.description)
      return declarationPart(context, names, isSaid ? { ...item, description: '' } : item, {
        code: lines.join('\n'),
        isOverload: runs.length > 1,
        call,
        types,
        notes: index ? [] : [note],
      })
    }),
  )
}

function repeats(item: Documented, earlier: Documented): boolean {
  const says = ({ description, since, examples = [] }: Documented): string =>
    [description, since ?? '', ...examples.map(({ text }) => text)].join('')
  return item.deprecated === earlier.deprecated && (!says(item) || says(item) === says(earlier))
}
