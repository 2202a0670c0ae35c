import type { Job } from '../../job/job.js'
import type { CommandArgument } from '../../model/arguments.js'
import { calculate } from '../../model/arithmetic.js'
import { didYouMean } from '../../text/suggest.js'
import type { SchemaElement } from '../xml/element.js'
import { given, listed, namingOf, trimmed } from './attributes.js'
import { ACTIONS, expectArgumentsDialect } from './dialect.js'

const VALUE_TYPES = ['boolean', 'number', 'string'] as const
const VARIABLE_OR = /^process\.env\.(\w+)\s*(?:$|(?:\|\||\?\?)\s*)/

/** Reads an `<arg>`. Whether its attributes agree with each other is for the rules in `validate/` to say. */
export function argumentOf(job: Job, element: SchemaElement): CommandArgument | undefined {
  expectArgumentsDialect(element)
  const name = element.required('name')
  if (name === undefined) return undefined
  const features = featuresOf(job, element)
  const choices = listed(element, 'choices') ?? []
  const [named, other] = VALUE_TYPES.filter((flag) => element.flag(flag))
  if (other) job.warn(`"${name}" is both a ${named} and a ${other}, and is read as a ${named}.`, element.locate(other))
  // A counted flag is typed as a boolean is, so `boolean count` is no contradiction.
  const type = named === 'boolean' && features.count ? 'number' : (named ?? impliedType(element, features))
  return {
    name,
    short: trimmed(element, 'short'),
    type,
    positional: element.flag('command'),
    multiple: element.flag('multiple') || !!(features.variadic || features.delimiter),
    required: element.flag('required'),
    choices,
    ...fallbacksOf(element, type),
    ...features,
    toc: element.flag('toc'),
    description: element.description || (features.action ? `Print the ${features.action}.` : ''),
    location: element.location,
  }
}

function featuresOf(job: Job, element: SchemaElement): Partial<CommandArgument> {
  return given({
    ...namingOf(element),
    negatable: element.flag('negatable'),
    count: element.flag('count'),
    implied: element.text('implied'),
    variadic: element.flag('variadic'),
    delimiter: delimiterOf(job, element),
    integer: element.flag('integer'),
    min: limitOf(job, element, 'min'),
    max: limitOf(job, element, 'max'),
    conflicts: listed(element, 'conflicts'),
    requires: listed(element, 'requires'),
    implies: listed(element, 'implies'),
    placeholder: trimmed(element, 'placeholder'),
    group: trimmed(element, 'group'),
    complete: trimmed(element, 'complete'),
    action: actionOf(job, element),
  })
}

/** The type of an argument that names none. It is a string, unless another attribute only suits another type. */
function impliedType(element: SchemaElement, features: Partial<CommandArgument>): CommandArgument['type'] {
  const { count, integer, min, max, action, negatable } = features
  if (count || integer || min !== undefined || max !== undefined) return 'number'
  const describesValue =
    ['choices', 'implied', 'placeholder', 'multiple', 'variadic', 'delimiter'].some((name) => element.has(name)) ||
    !/^(?:true|false)$/.test(element.attributes.get('default')?.value ?? 'true')
  return action || (negatable && !describesValue) ? 'boolean' : 'string'
}

function delimiterOf(job: Job, element: SchemaElement): string | undefined {
  const delimiter = element.text('delimiter')
  if (delimiter === '') job.error('The delimiter is empty.', element.locate('delimiter'))
  return delimiter || undefined
}

function limitOf(job: Job, element: SchemaElement, attribute: 'min' | 'max'): number | undefined {
  const text = element.text(attribute)
  if (text === undefined) return undefined
  const limit = calculate(text.trim())
  if (!Number.isNaN(limit)) return limit
  job.error(`The "${attribute}" must be a number, not "${text}".`, element.locate(attribute))
  return undefined
}

function actionOf(job: Job, element: SchemaElement): CommandArgument['action'] {
  const text = element.text('action')?.trim()
  const action = ACTIONS.find((known) => known === text)
  if (text !== undefined && !action) {
    job.error(`The action must be help or version, not "${text}".`, element.locate('action'), didYouMean(text, ACTIONS))
  }
  return action
}

/**
 * An argument's variable and default. argufy 1.x pasted the default of a number or a boolean into its output as code,
 * so old schemas have defaults such as `process.env.PORT || 80` and `null`.
 */
function fallbacksOf(element: SchemaElement, type: CommandArgument['type']): Pick<CommandArgument, 'env' | 'default'> {
  const [env, text] = [trimmed(element, 'env'), element.text('default')]
  if (type === 'string' || text === undefined) return { env, default: text }
  const [opening = '', variable] = (!env && text.match(VARIABLE_OR)) || []
  const rest = text.slice(opening.length)
  const isNone = /^(?:null|undefined)$/.test(rest) || (type === 'number' && rest === 'false') || (variable && !rest)
  return { env: env ?? variable, default: isNone ? undefined : rest }
}
