// The short statements that doc tags, defaults and constraints become.

import { TYPESCRIPT } from '../../../disk/file-kinds.js'
import { acceptedBy, defaultValue } from '../../../model/defaults.js'
import type { TypeNode } from '../../../model/type-expression/tree.js'
import type { Constraints, DocTags, Example } from '../../../model/types.js'
import { withoutQuotes } from '../../../text/text.js'
import { examplesMarkdown } from '../../examples.js'
import { code, labelled, paragraphs } from '../markdown/inline.js'
import { plainText } from '../markdown/prose.js'
import type { Names } from '../names.js'

/** Matches "default: `3`", "Defaults to 'a'." and the like. The second group is the value without its quotes. */
const SAID_DEFAULT = /\bdefault(?:s to| is)?:? +`?(['"]?)([^\s`]+?)\1(?:`|[.,)]*(?:\s|$))/gi

export function deprecation({ deprecated }: DocTags, names: Names, label = 'Deprecated'): string {
  if (!deprecated) return ''
  return deprecated === true ? `**${label}.**` : labelled(`**${label}:**`, names.prose(deprecated))
}

/** A deprecation as a quotation, for the top of a section. */
export function deprecationNotice(tags: DocTags, names: Names, label?: string): string {
  return tags.deprecated ? deprecation(tags, names, label).replace(/^(?=(.?))/gm, (_, next) => (next ? '> ' : '>')) : ''
}

export function sinceNote({ since }: DocTags): string {
  return since ? `${plainText(`Since ${since.replace(/\.$/, '')}`)}.` : ''
}

/** `Default: 3.` A schema writes a string without its quotes, so the type says whether to add them. */
export function valueNote(label: string, text: string | undefined, type: TypeNode, { index, owner }: Names): string {
  if (text === undefined || text === 'undefined') return ''
  const value = owner && defaultValue(text, acceptedBy(index, type, owner))?.value
  return `${label}: ${code(typeof value === 'string' || !text.trim() ? JSON.stringify(value ?? text) : text)}.`
}

/** The default of a property or an argument, unless its description already gives it. */
export function defaultNote(item: { default?: string; description: string }, type: TypeNode, names: Names): string {
  const bare = item.default && withoutQuotes(item.default)
  const isSaid = [...item.description.matchAll(SAID_DEFAULT)].some((match) => match[2] === bare)
  return item.default === '{}' || isSaid ? '' : valueNote('Default', item.default, type, names)
}

export function constraintsNote({
  integer,
  min,
  max,
  minLength,
  maxLength,
  pattern,
  format,
}: Constraints = {}): string {
  const length = rangeText(minLength, maxLength)
  const limits = [
    integer && 'an integer',
    rangeText(min, max),
    length && `length ${length}`,
    pattern && `matches ${code(pattern)}`,
    format && `format ${code(format)}`,
  ].filter(Boolean)
  return limits.length ? `${limits.join(', ').replace(/^./, (letter) => letter.toUpperCase())}.` : ''
}

function rangeText(least: number | undefined, most: number | undefined): string {
  if (least === undefined) return most === undefined ? '' : `at most ${most}`
  return most === undefined ? `at least ${least}` : `from ${least} to ${most}`
}

export function examplesPart(examples: readonly Example[], names: Names): string {
  return paragraphs(
    ...examples.map((example) => {
      const [, caption = '', text = ''] = example.text.match(/^(?:\s*<caption>(.*?)<\/caption>\s*?\n?)?(.*)/s) ?? []
      const language = TYPESCRIPT.test(example.file) ? 'ts' : 'js'
      const markdown = example.markdown ? text : examplesMarkdown([{ ...example, text }]).replace(/^(`{3,})js$/gm, '$1')
      return names.prose(paragraphs(caption, markdown), language)
    }),
  )
}
