// A diagnostic has only the place where its subject starts. Its message names the subject, which gives it a range.

import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import type { Edit, Range } from '../../text/splice.js'
import { nearest } from '../../text/suggest.js'
import { escapeRegExp } from '../../text/text.js'
import type { CheckResult } from '../language.js'
import { attributeAt, looseTagAt } from '../syntax/loose-tag.js'
import { runAt, textOf } from '../syntax/words.js'

export interface Problem extends Range {
  readonly diagnostic: Diagnostic
  /** The edits that take up a "Did you mean". */
  readonly fix?: { readonly title: string; readonly edits: readonly Edit[] }
}

/** The places in a longer tag or marker are not searched. */
const LONGEST_EXTENT = 5000
const NAME_CHARACTER = /[\p{ID_Continue}$-]/u
const SUGGESTION = /Did you mean (?:"%?(.*)"|<(\/?[\w-]+)>)(?: where it says <(\/[\w-]+)>)?\?/
const PATH_MESSAGE = /^(?:Cannot (?:read|run|list) (.+?): |The (?:types of|example) (.+) (?:are|is) left out)/
/** These are reported at the very character that is wrong, and what they quote is not their subject. */
const AT_THE_FAULT = /^Cannot parse| is malformed: /

/** The diagnostics of one file, each with its range and any fix. */
export function problemsIn(source: SourceFile, { diagnostics, extents = [] }: CheckResult): Problem[] {
  const byStart = new Map(extents.map((extent) => [extent.start, extent]))
  return diagnostics.flatMap((diagnostic) => {
    if (diagnostic.location?.file !== source.path) return []
    const { text } = source
    const start = source.offsetOf(diagnostic.location)
    const known = byStart.get(start)
    const { end } = known ?? extentAt(text, start)
    const extent = { start, end: Math.min(end, start + LONGEST_EXTENT) }
    const subject = subjectIn(text, extent, diagnostic)
    const range = subject ?? (known ? firstLineOf(text, extent) : tokenAt(text, start, extent))
    return { ...range, diagnostic, fix: fixFor(text, extent, subject, diagnostic) }
  })
}

/** The tag that starts at an offset, or else the rest of the value or of the line. */
function extentAt(text: string, start: number): Range {
  if (text[start] === '<') return looseTagAt(text, start)
  const [, quote] =
    /=(")[^"]*$|=(')$/.exec(text.slice(Math.max(0, start - LONGEST_EXTENT), start))?.filter(Boolean) ?? []
  const close = quote ? text.indexOf(quote, start) : -1
  return close < 0 ? firstLineOf(text, { start, end: text.length }) : { start, end: close }
}

function firstLineOf(text: string, { start, end }: Range): Range {
  const lineEnd = text.indexOf('\n', start)
  return { start, end: lineEnd < 0 ? end : Math.min(end, lineEnd) }
}

/** The range of a diagnostic that names no subject: a whole value, a tag's name, a word or one character. */
function tokenAt(text: string, start: number, extent: Range): Range {
  if (/=["']$/.test(text.slice(Math.max(0, start - 2), start)) && extent.end > start) return extent
  const signs = /^(?:<\/?|%)?/.exec(text.slice(start, start + 2))?.[0].length ?? 0
  const { end } = runAt(text, start + signs, NAME_CHARACTER)
  return { start, end: Math.max(end, Math.min(start + 1, text.length)) }
}

function subjectIn(text: string, extent: Range, { message, hint = '' }: Diagnostic): Range | undefined {
  if (AT_THE_FAULT.test(message)) return undefined
  const [, path = '', other = path] = PATH_MESSAGE.exec(message) ?? []
  if (other) return pathIn(text, extent, other)
  const [, name] =
    /^(?:Unknown element|There is no marker(?: or component)?|Expected <\w+> but found) [<%]([^\s>]+?)[>.]/.exec(
      message,
    ) ?? []
  if (name) return { start: extent.start + 1, end: extent.start + 1 + name.length }
  const quoted = [...message.matchAll(/"([^"]*\w[^"]*)"/g)].map(([, each = '']) => each)
  const [, meant = ''] = SUGGESTION.exec(hint) ?? []
  const ownName = text[extent.start] === '<' && looseTagAt(text, extent.start).attributes.get('name')?.value
  // The subject is what the suggestion is for, or else what is quoted last. The element's own name is the last resort.
  const likeliest = [
    ...quoted.filter((each) => nearest(each, [meant])),
    ...(message.startsWith('The flag ') && !message.includes(' not "') ? quoted : quoted.toReversed()).filter(
      (each) => each !== ownName,
    ),
    ...quoted,
  ]
  for (const each of likeliest) {
    const found = bestPlaceOf(each, text, extent, message)
    if (found) return found
  }
  return undefined
}

/** A message has a path from the working folder, and the author may have typed it from the page. */
function pathIn(text: string, extent: Range, path: string): Range | undefined {
  const inside = textOf(text, extent)
  const parts = path.split('/')
  for (const index of parts.keys()) {
    const end = escapeRegExp(parts.slice(index).join('/')).replaceAll('/', '[\\\\/]')
    const match = new RegExp(`(?<![\\w.%<-])(?:\\.\\.?[\\\\/])*${end}(?![\\w.=-])`).exec(inside)
    if (match) return { start: extent.start + match.index, end: extent.start + match.index + match[0].length }
  }
  return undefined
}

/** Of the places of a word in a tag or marker, the one that a message is most likely about. */
function bestPlaceOf(word: string, text: string, extent: Range, message: string): Range | undefined {
  const inside = textOf(text, extent)
  const { attributes } = looseTagAt(text, extent.start)
  const isAboutAttribute = message.includes(`attribute "${word}"`) || message.includes(`constraint "${word}"`)
  const meritOf = (at: number): number => {
    const [before, after] = [inside.slice(0, at), inside.slice(at + word.length)]
    const attribute = text[extent.start] === '<' ? attributeAt(attributes, extent.start + at) : undefined
    return [
      attribute?.part === (isAboutAttribute ? 'name' : 'value'),
      attribute?.part === 'value' && new RegExp(`\\b${attribute.name.replace(/\W/g, '.')}\\b`).test(message),
      !/[./]$/.test(before) && !/^(?:\/|\.\w)/.test(after),
      !/^\??\s*:/.test(after),
      /\(<?$/.test(before) && message.startsWith('The link'),
    ].filter(Boolean).length
  }
  let best: { at: number; merit: number } | undefined
  for (let at = inside.indexOf(word); at >= 0; at = inside.indexOf(word, at + 1)) {
    const edges = [/^\w/.test(word) && inside.charAt(at - 1), /\w$/.test(word) && inside.charAt(at + word.length)]
    if (edges.some((edge) => edge && NAME_CHARACTER.test(edge)) || /^<\/?$/.test(inside.slice(0, at))) continue
    if (!best || meritOf(at) > best.merit) best = { at, merit: meritOf(at) }
  }
  return best && { start: extent.start + best.at, end: extent.start + best.at + word.length }
}

function fixFor(text: string, extent: Range, subject: Range | undefined, diagnostic: Diagnostic): Problem['fix'] {
  const { message, hint = '' } = diagnostic
  const [, quoted, tag, slip] = SUGGESTION.exec(hint) ?? []
  const meant = quoted ?? tag
  if (meant === undefined) return undefined
  if (slip) {
    const start = text.indexOf(`<${slip}>`, extent.start) + 1
    return start
      ? { title: `Change to <${meant}>`, edits: [{ start, end: start + slip.length, text: meant }] }
      : undefined
  }
  if (!subject) return undefined
  const typed = textOf(text, subject)
  const replacement = message.startsWith('The link ')
    ? correctedLink(typed, meant, message)
    : PATH_MESSAGE.test(message)
      ? correctedPath(typed, meant)
      : meant
  const edits = [{ ...subject, text: replacement }]
  const isTagName = subject.start === extent.start + 1 && text[extent.start] === '<'
  const close =
    isTagName && looseTagAt(text, extent.start).ending === 'open' ? text.indexOf(`</${typed}>`, subject.end) : -1
  if (close >= 0) edits.push({ start: close + 2, end: close + 2 + typed.length, text: replacement })
  return { title: `Change to "${replacement}"`, edits }
}

/** A suggested path is from the working folder, so only as many of its last parts are taken as the author typed. */
function correctedPath(typed: string, meant: string): string {
  const [, lead = '', rest = ''] = /^((?:\.{0,2}[\\/])*)(.*)$/s.exec(typed) ?? []
  const [own, right] = [rest.split(/[\\/]/), meant.split('/')]
  return lead + [...own.slice(0, Math.max(0, own.length - right.length)), ...right.slice(-own.length)].join('/')
}

function correctedLink(url: string, meant: string, message: string): string {
  const [, file = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? []
  if (message.includes('no heading or anchor')) return `${url.slice(0, url.indexOf('#'))}#${meant}`
  return correctedPath(file, meant.replaceAll(' ', '%20')) + rest
}
