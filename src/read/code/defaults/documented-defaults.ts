// Reads the defaults that comments state, and holds them against those of the code.
import { formatLocation, type Location } from '../../../diagnostics/diagnostic.js'
import type { Job } from '../../../job/job.js'
import { groupBy } from '../../../js-utils/group-by.js'
import { spelledValue } from '../../../model/defaults.js'
import { printType } from '../../../model/type-expression/print.js'
import type { TypeNode } from '../../../model/type-expression/tree.js'
import { codeSpan } from '../../../text/text.js'
import { type DocComment, tagsNamed } from '../../jsdoc/comment.js'
import { splitFirstLine } from '../../jsdoc/documentation.js'
import { schemaValue } from '../../jsdoc/tag-parts.js'
import type { OptionDefault } from '../reading.js'
import { spelled } from './literals.js'

/** A member or an argument. */
interface Defaulted {
  readonly name: string
  readonly description: string
  readonly default?: string
  readonly location: Location
}

/** A literal, and then a remark, as in `0 (no limit)`. */
const WITH_REMARK =
  /^(-?\d[\w.]*|Number\.\w+|true|false|null|Infinity|'[^']*'|"[^"]*"|`[^`]+`)[ \t]+(?:[-–—] |\/\/ ?|(?=\())(.+)/
const ONE_LINE_FENCE = /^```\w*\n(.+)\n```/
/** Text that states no value, although it is one word. */
const NO_VALUE = /^(?:undefined|null|none)$/i

/** The value in a comment's `@default`, and the comment without that tag. */
export function takeDefaultTag(comment: DocComment, type: TypeNode): { value?: string; rest: DocComment } {
  const [tag] = tagsNamed(comment, 'default', 'defaultValue')
  if (!tag) return { rest: comment }
  const [line, below] = splitFirstLine(tag.text.replace(ONE_LINE_FENCE, (_, code) => code))
  const [, typed = line, remark] = WITH_REMARK.exec(line) ?? []
  const code = typed.replace(/^`([^`]+)`\.?$/, '$1')
  if (code && !isValue(code, code !== typed, printType(type))) return { rest: comment }
  const description = [comment.description, remark, below].filter(Boolean).join('\n\n')
  return {
    value: code ? schemaValue(code) : undefined,
    rest: { description, tags: comment.tags.filter((other) => other !== tag) },
  }
}

/** Whether the text of a `@default` can be a schema's default. Any other stays in the description. */
function isValue(text: string, isInBackticks: boolean, type: string): boolean {
  if (spelledValue(text) !== undefined) return true
  const isProse = /^[A-Za-z]+ [A-Za-z]+ |^\{@/.test(text)
  const goesOn = /^```|[{[(,]$/.test(text)
  // Where a string is expected, a schema would take code such as `process.cwd()` for the string itself.
  const isCode = /\bstring\b/.test(type) && /^[\w$.]+\(|^(?:process|os|path)\.|^[^'"].* /.test(text)
  const namesOtherOption =
    isInBackticks && /^(?:boolean|number)$/.test(type) && /^[a-z]\w*$/.test(text) && !NO_VALUE.test(text)
  return !(isProse || goesOn || isCode || namesOtherOption)
}

/**
 * An option or a parameter with the default that the code gives it, which wins over a comment that says otherwise.
 * Where functions differ, or the default is no literal, the description says what it is.
 */
export function withCodeDefault<T extends Defaulted>(
  job: Job,
  item: T,
  uses: readonly (OptionDefault & { user?: string })[],
): T {
  const groups = [...groupBy(uses, ({ text }) => text).values()]
  const [[first] = [], second] = groups
  if (!first) return item
  const isStated = item.default !== undefined
  const isContradicted = isStated && uses.every((use) => contradicts(use, item.default ?? ''))
  if (isContradicted) {
    const message = `The default of "${item.name}" is ${codeOf(first)} here, but its doc comment says ${item.default || "''"}.`
    job.warn(message, first.location, `The comment is on ${formatLocation(item.location)}.`)
  }
  if (!second && first.literal) return isStated && !isContradicted ? item : { ...item, default: first.text }
  if (!second && (isStated || item.description.includes(codeSpan(first.text)))) return item
  const listed = groups.map((group) => {
    const users = new Set(group.map(({ user }) => codeSpan(user ?? '')))
    return codeSpan(codeOf(group[0])) + (second ? ` in ${[...users].join(' and ')}` : '')
  })
  const gap = !item.description ? '' : item.description.includes('\n') ? '\n\n' : ' '
  return { ...item, description: `${item.description}${gap}Default ${listed.join(', ')}.` }
}

export function codeOf({ literal, text }: OptionDefault): string {
  return literal ? spelled(literal.value) : text
}

/** Whether a stated default is a value, and not the code's. Prose and code, such as `60 * 1000`, cannot be compared. */
function contradicts({ literal, text }: OptionDefault, stated: string): boolean {
  if (!literal || stated === text || NO_VALUE.test(stated)) return false
  const value = /^(?:Infinity|Number\.POSITIVE_INFINITY)$/.test(stated) ? Infinity : spelledValue(stated)
  if (value === undefined)
    return (
      typeof literal.value === 'string' &&
      stated !== literal.value &&
      !/^[A-Z][A-Z_\d]*_[A-Z_\d]+$|\w[.( ]\S/.test(stated)
    )
  return spelled(value) !== spelled(literal.value) && String(value) !== literal.value
}
