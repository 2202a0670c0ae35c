// What a function, a method and a constructor have in common: parameters, options, a result and errors.
import { resultOf } from '../../../model/signature.js'
import type { TypeNode } from '../../../model/type-expression/tree.js'
import type { Signature, SignatureArgument } from '../../../model/types.js'
import { FAMILIAR } from '../external-docs.js'
import { bulleted, code, labelled } from '../markdown/inline.js'
import { firstSentence } from '../markdown/prose.js'
import type { Names } from '../names.js'
import { type Option, optionsOf } from '../options.js'
import template from './call.hbs'
import type { Context } from './context.js'
import { definePart } from './define-part.js'
import { type Field, fieldsPart, keyText, listPart, memberField, withNotes } from './fields.js'
import { constraintsNote, valueNote } from './notes.js'

/** An earlier section's options are repeated in brief, unless they are more than these and nothing is added to them. */
const MOST_REPEATED = 4
/** A longer type is not repeated beside its parameter, since the signature shows it better. */
const LONGEST_TYPE = 60

interface CallView {
  readonly parameters: string
  /** One entry for each argument that holds options. `name` is empty if the argument is plainly "the options". */
  readonly options: readonly { readonly name: string; readonly fields: string; readonly isBrief: boolean }[]
  readonly returns?: Outcome
  readonly throws: readonly Outcome[]
  /** The errors as a list, if there are several. */
  readonly errorList: string
}

/** A result or an error. Its description starts with the space or the blank line that parts it from a label. */
interface Outcome {
  readonly type: string
  readonly description: string
}

const layout = definePart<CallView>('call', template)

/** `shown` holds the options that the section's earlier overloads have listed, and gets those of this one. */
export function callPart(context: Context, signature: Signature, outer: Names, shown = new Set<string>()): string {
  const { job } = context
  const names = outer.within(signature.typeParameters)
  const outcome = (type: TypeNode | undefined, description = ''): Outcome => ({
    type: type && type.kind !== 'unknown' ? brief(names.markup(type)) : '',
    description: labelled('', names.prose(description)),
  })
  const result = resultOf(signature)
  const returns = outcome(result, signature.returnsDescription)
  // A result that is not described is mentioned only for the link that its fence cannot have.
  const leadsOn =
    !!result && returns.type.includes('](') && names.mentions(result).some(({ name }) => !FAMILIAR.has(name))
  const throws = (signature.throws ?? []).map(({ type, description }) => outcome(type?.tree, description))
  const errors = throws.map(({ type, description }) => `${type}${type && description && ':'}${description}`.trimStart())
  const parameters = signature.args.map((arg) => parameterField(arg, names))
  return layout(job, {
    parameters: listPart(
      job,
      parameters.filter(({ description }) => description),
    ),
    options: signature.args.flatMap((arg) => optionsView(context, arg, names, shown) ?? []),
    returns: returns.description || leadsOn ? returns : undefined,
    throws: throws.filter(({ type, description }) => type || description),
    errorList: errors.filter(Boolean).length > 1 ? bulleted(errors.filter(Boolean)) : '',
  })
}

function parameterField(arg: SignatureArgument, names: Names): Field {
  const { name, rest, optional, description, constraints } = arg
  const type = rest ? ({ kind: 'array', of: arg.type.tree } as const) : arg.type.tree
  const fallback = arg.default === '{}' ? '' : valueNote('Default', arg.default, type, names)
  return {
    name: code(`${rest ? '...' : ''}${name}${optional && !rest ? '?' : ''}`),
    type: arg.type.tree.kind === 'unknown' || arg.members?.length ? '' : brief(names.markup(type)),
    description: withNotes(names.prose(description), [constraintsNote(constraints), fallback]),
  }
}

function brief(typeMarkup: string): string {
  return typeMarkup.replace(/\]\([^)]*\)/g, '').length > LONGEST_TYPE ? '' : typeMarkup
}

function optionsView(
  context: Context,
  arg: SignatureArgument,
  names: Names,
  shown: Set<string>,
): CallView['options'][number] | undefined {
  const options = optionsOf(arg, names)
  const key = JSON.stringify(options.map(({ member }) => [member.name, member.description]))
  if (!options.length || shown.has(key)) return undefined
  shown.add(key)
  const name = /^opt(?:ion)?s?$/.test(arg.name) ? '' : code(arg.name)
  const homes = [...new Set(options.map(({ member }) => context.explaining(member) ?? context.section))]
  if (options.length > MOST_REPEATED && !homes.includes(context.section)) {
    const keys = options.map(({ member }) => code(keyText(member))).join(', ')
    return { name, fields: `${keys}, as for ${homes.map(context.linkTo).join(' and ')}.`, isBrief: true }
  }
  const fields = options.map((option) => optionField(context, option, names))
  return { name, fields: fieldsPart(context.job, fields, [name ? 'Property' : 'Option', 'Type']), isBrief: false }
}

/** An option in full, or its first sentence and a link if an earlier section has explained it. */
function optionField(context: Context, { member, owner, type, optional }: Option, outer: Names): Field {
  const names = owner ? outer.of(owner).within(outer.typeParameters) : outer
  const view = {
    type,
    optional,
    aliases: owner?.members.filter((other) => other.aliasOf === member.name && !other.internal),
  }
  const home = context.explaining(member)
  const description = firstSentence(member.description)
  if (!home || home === context.section || (description === member.description && !member.examples.length))
    return memberField(member, names, view)
  const field = memberField({ ...member, description, examples: [] }, names, view)
  return { ...field, description: withNotes(field.description, [`See ${context.linkTo(home)}.`]) }
}
