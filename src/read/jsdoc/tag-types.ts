import type { Job } from '../../job/job.js'
import { asParameter, parseTypeOrKeep } from '../../model/type-expression/parse.js'
import {
  ALL,
  type FunctionType,
  type Parameter,
  type TypeNode,
  type TypeParameter,
} from '../../model/type-expression/tree.js'
import type { Tag } from './comment.js'
import { partsOf, splitType } from './tag-parts.js'

const WITH_DEFAULT = /^\[([\w$]+) ?= ?(.+)\]/
const STRING_OR_COMMENT = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\.)*`|(\/\*.*?\*\/|\/\/[^\n]*)/gs
export const PARAMETER_TAGS = ['param', 'arg', 'argument']
export const RESULT_TAGS = ['return', 'returns']

export function withoutComments(type: string): string {
  return type.replace(STRING_OR_COMMENT, (match, comment) => (comment ? '\n' : match)).trim()
}

/** The type that a tag gives in braces, or any. One that cannot be parsed is kept as text, with a warning. */
export function typeOfTag(job: Job, tag: Tag, text = splitType(tag.text).type): TypeNode {
  return text
    ? parseTypeOrKeep(withoutComments(text), ({ message }) =>
        job.warn(`Cannot parse this type: ${message}.`, tag.location),
      )
    : ALL
}

/** Reads `@template T, U`, `@template {Bound} T` and `@template [T=Default]`. */
export function typeParametersOfTag(job: Job, tag: Tag): TypeParameter[] {
  const { type, rest } = splitType(tag.text)
  const constraint = type ? typeOfTag(job, tag) : undefined
  const fallback = WITH_DEFAULT.exec(rest)?.[2]
  return templateNames(tag).map((name, index) => ({
    name,
    constraint: index ? undefined : constraint,
    ...(fallback && { default: typeOfTag(job, tag, fallback) }),
  }))
}

/** The names that a `@template` declares. */
export function templateNames(tag: Tag): string[] {
  const { rest } = splitType(tag.text)
  const name = WITH_DEFAULT.exec(rest)?.[1]
  return name ? [name] : (rest.match(/^[\w$]+(?:, ?[\w$]+)*/)?.[0].split(/, ?/) ?? [])
}

/** The function that the tags after a `@callback` describe. */
export function callbackType(job: Job, tags: readonly Tag[]): FunctionType {
  const self = tags.find(({ name }) => name === 'this')
  const result = tags.find(({ name }) => RESULT_TAGS.includes(name))
  const params = tags.filter(({ name }) => PARAMETER_TAGS.includes(name)).flatMap((tag) => parameterOf(job, tag) ?? [])
  if (self) params.unshift({ name: 'this', type: typeOfTag(job, self), optional: false, rest: false })
  const returns = result && typeOfTag(job, result)
  return { kind: 'function', style: 'arrow', isNew: false, typeParameters: [], params, returns }
}

function parameterOf(job: Job, tag: Tag): Parameter | undefined {
  const { name, optional } = partsOf(tag.text)
  if (/\w(?:\[\])?\./.test(name)) {
    job.warn(
      `The type of "${name}" is left out: a callback's parameters cannot have properties of their own.`,
      tag.location,
    )
    return undefined
  }
  const param = asParameter(typeOfTag(job, tag))
  return {
    ...param,
    name: name.replace(/^\.\.\./, '') || undefined,
    optional: !param.rest && (optional || param.optional),
  }
}
