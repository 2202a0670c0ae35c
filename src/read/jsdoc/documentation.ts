import { makeExample } from '../../model/build.js'
import { literalValue } from '../../model/type-expression/literals.js'
import type { Constraints, DocTags, Example } from '../../model/types.js'
import { fence, trimBlankLines } from '../../text/text.js'
import { type DocComment, hasTag, type Tag, tagsNamed } from './comment.js'
import { withoutDash } from './tag-parts.js'
import { withTags } from './tag-prose.js'

/** What a doc comment says of anything, whatever its kind. */
export interface Documentation extends DocTags {
  readonly description: string
  readonly examples: readonly Example[]
  readonly constraints?: Constraints
}

const PRIVATE_TAGS = ['private', 'protected', 'package']
const INTERNAL_TAGS = ['internal', 'hidden', 'ignore']
const DATA_TAGS = ['deprecated', 'since', 'group', 'category', 'example', ...PRIVATE_TAGS, ...INTERNAL_TAGS]
const BOUNDS: Readonly<Record<string, keyof Constraints>> = {
  minimum: 'min',
  min: 'min',
  maximum: 'max',
  max: 'max',
  minLength: 'minLength',
  minItems: 'minLength',
  maxLength: 'maxLength',
  maxItems: 'maxLength',
}

export function isPrivate(comment: DocComment): boolean {
  const access = tagsNamed(comment, 'access', 'api').map(({ text }) => text)
  return hasTag(comment, ...PRIVATE_TAGS) || access.some((text) => PRIVATE_TAGS.includes(text))
}

export function isInternal(comment: DocComment): boolean {
  return hasTag(comment, ...INTERNAL_TAGS) || isPrivate(comment)
}

/** Reads the tags that the model has a place for. The others follow the description as Markdown. */
export function documentationOf(comment: DocComment, { takesConstraints = true } = {}): Documentation {
  const limits = takesConstraints ? comment.tags.filter((tag) => constraintOf(tag)) : []
  const others = comment.tags.filter((tag) => !DATA_TAGS.includes(tag.name) && !limits.includes(tag))
  // Text that goes on below a tag of one line is more of the description.
  const trailing = [...tagsNamed(comment, 'since', 'group', 'category', ...INTERNAL_TAGS), ...limits].map(
    ({ text }) => splitFirstLine(text)[1],
  )
  const firstLineOf = (...names: string[]): string => splitFirstLine(tagsNamed(comment, ...names)[0]?.text ?? '')[0]
  const [deprecation] = tagsNamed(comment, 'deprecated')
  const [since, group] = [firstLineOf('since'), firstLineOf('group', 'category')]
  return {
    description: withTags([comment.description, ...trailing].filter(Boolean).join('\n\n'), others),
    examples: tagsNamed(comment, 'example').flatMap(exampleOf),
    ...(limits.length > 0 && { constraints: Object.assign({}, ...limits.map(constraintOf)) }),
    ...(deprecation && { deprecated: withoutDash(deprecation.text) || true }),
    ...(since && { since }),
    ...(group && { group }),
    ...(isInternal(comment) && { internal: true }),
  }
}

export function splitFirstLine(text: string): [first: string, rest: string] {
  const [first = '', ...rest] = text.split('\n')
  return [first.trim(), trimBlankLines(rest.join('\n'))]
}

function constraintOf({ name, text }: Tag): Constraints | undefined {
  const [value] = splitFirstLine(text)
  const bound = Object.hasOwn(BOUNDS, name) && BOUNDS[name]
  if (bound) return typeof literalValue(value) === 'number' ? { [bound]: literalValue(value) } : undefined
  if (name === 'integer' || (/^(?:asType|TJS-type)$/.test(name) && value === 'integer')) return { integer: true }
  if (name === 'pattern' && value) return { pattern: /^\/(.+)\/$/.exec(value)?.[1] ?? value }
  return name === 'format' && /^[\w-]+$/.test(value) ? { format: value } : undefined
}

function exampleOf({ text, location, textLocation = location }: Tag): Example[] {
  const [, caption, code = ''] = /^<caption>(.*?)<\/caption>(.*)/s.exec(text) ?? []
  if (caption === undefined) return text ? [makeExample(text, textLocation)] : []
  const body = trimBlankLines(code)
  return [makeExample(`${caption}\n\n${body.includes('```') ? body : fence(body, 'js')}`, textLocation)]
}
