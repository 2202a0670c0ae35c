// What a function, a method and a constructor have in common: parameters, options, a result and errors.
import { parameterTypeOf, resultOf } from '../../../model/signature.js'
import type { TypeNode } from '../../../model/type-expression/tree.js'
import type { Member, Signature, SignatureArgument } from '../../../model/types.js'
import { FAMILIAR } from '../external-docs.js'
import { bulleted, code, labelled, linked } from '../markdown/inline.js'
import { firstSentence } from '../markdown/prose.js'
import type { Names } from '../names.js'
import { type Option, optionsOf } from '../options.js'
import template from './call.hbs'
import type { Context } from './context.js'
import { definePart } from './define-part.js'
import { type Field, fieldsPart, listPart, withNotes } from './fields.js'
import { keyText, memberField } from './member-field.js'
import { constraintsNote, defaultNote } from './notes.js'
import { typeLinks } from './type-links.js'

/** Options that earlier sections have all explained are repeated in brief, if they are no more than these. */
const MOST_REPEATED = 3
/** A longer type is not repeated beside its parameter, since the signature shows it better. */
const LONGEST_TYPE = 60

interface CallView {
  readonly parameters: string
  /** One entry for each argument that holds options. */
  readonly options: readonly OptionsView[]
  readonly returns?: Outcome
  readonly throws: readonly Outcome[]
  /** The errors as a list, if there are several. */
  readonly errorList: string
}

interface OptionsView {
  /** The argument's name. */
  readonly name: string
  /** "Options:" or the like, with links to the argument's types unless the parameters have them. */
  readonly label: string
  /** A table or a list, or if `isBrief` a sentence that says where they are. */
  readonly fields: string
  readonly isBrief: boolean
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
  const described = signature.args.map((arg) => parameterField(arg, names)).filter(({ description }) => description)
  const parameters = listPart(job, described)
  const options = signature.args.flatMap((arg) => {
    const view = optionsView(context, arg, names, shown)
    return view
      ? { ...view, label: optionsLabel(arg, typeLinks(context, names, [arg.type.tree], parameters + view.fields)) }
      : []
  })
  return layout(job, {
    parameters,
    options,
    returns: returns.description || leadsOn ? returns : undefined,
    throws: throws.filter(({ type, description }) => type || description),
    errorList: errors.filter(Boolean).length > 1 ? bulleted(errors.filter(Boolean)) : '',
  })
}

function parameterField(arg: SignatureArgument, names: Names): Field {
  const { name, rest, optional, description, constraints } = arg
  const type = parameterTypeOf(arg)
  return {
    name: code(`${rest ? '...' : ''}${name}${optional && !rest ? '?' : ''}`),
    type: arg.type.tree.kind === 'unknown' || arg.members?.length ? '' : brief(names.markup(type)),
    description: withNotes(names.prose(description), [constraintsNote(constraints), defaultNote(arg, type, names)]),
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
): Omit<OptionsView, 'label'> | undefined {
  const options = optionsOf(arg, names)
  const key = JSON.stringify(options.map(({ member }) => [member.name, member.description]))
  if (!options.length || shown.has(key)) return undefined
  shown.add(key)
  const { name } = arg
  const homes = [...new Set(options.map(({ member }) => context.explaining(member) ?? context.section))]
  if (options.length > MOST_REPEATED && !homes.includes(context.section)) {
    const keys = options.map(({ member }) => code(keyText(member))).join(', ')
    return { name, fields: `${keys}, as for ${homes.map(context.linkTo).join(' and ')}.`, isBrief: true }
  }
  const fields = options.map((option) => optionField(context, option, names))
  return { name, fields: fieldsPart(context.job, fields, ['Name', 'Type']), isBrief: false }
}

/** `types` are links to the argument's types. One that is named `Options` becomes the label, so as not to repeat it. */
function optionsLabel({ name }: SignatureArgument, types: string): string {
  const title = /^opt(?:ion)?s?$/.test(name) ? 'Options' : `Properties of ${code(name)}`
  const href = types.match(/^\[`Options`\]\(([^)]*)\)$/)?.[1]
  if (href && title === 'Options') return `**${linked(title, href)}:**`
  return types ? `**${title}** (${types}):` : `**${title}:**`
}

/** An option in full, or its first sentence and a link if an earlier section has explained it. */
function optionField(context: Context, { member, owner, type, optional }: Option, outer: Names): Field {
  const names = owner ? outer.of(owner).within(outer.typeParameters) : outer
  const view = { type, optional }
  const home = context.explaining(member)
  if (!home || home === context.section || isOneSentence(member)) return memberField(member, names, view)
  const field = memberField({ ...member, description: firstSentence(member.description), examples: [] }, names, view)
  return { ...field, description: withNotes(field.description, [`See ${context.linkTo(home)}.`]) }
}

function isOneSentence({ description, examples }: Member): boolean {
  return !examples.length && firstSentence(description) === description
}
