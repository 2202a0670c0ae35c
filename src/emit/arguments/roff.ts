import { blocksOf, inlinesOf } from '../markdown/description-syntax.js'
import { plainProse } from './plain-text.js'

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  '"': '\\(dq',
  "'": '\\(aq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
}

/** Escapes text so that roff prints it literally on one line. The result is also safe as an argument of a request. */
export function roffText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]/gu, ' ')
    .replace(/[\\"'`^~-]|[^ -~]/gu, (character) => ESCAPES[character] ?? codePoint(character))
    .replace(/^\./, '\\&.')
}

/** A block of code in roff, which keeps its line breaks and spaces. */
export function roffCode(code: string): string {
  return ['.nf', ...code.split('\n').map((line) => roffText(line.trimEnd()) || '\\&'), '.fi'].join('\n')
}

/** A Markdown description, with its paragraphs, list items, code, links and entities. Other markup stays as typed. */
export function roffProse(description: string): string {
  return blocksOf(description)
    .flatMap((block) => (block.kind === 'code' ? roffCode(block.code) : block.text.split(/\n[ \t]*\n/).map(paragraph)))
    .filter(Boolean)
    .join('\n.sp\n')
}

/** Wraps roff text at spaces, because mandoc's style check warns of long input lines. */
export function wrapped(roff: string): string {
  return roff.replace(/(.{1,76}|\S+)(?: +|$)/g, (_, line: string) => `${line.replace(/^\./, '\\&.')}\n`).trimEnd()
}

function paragraph(markdown: string): string {
  const lines = markdown.split(/\n(?=[ \t]*(?:[-*+]|\d+\.) )/).map((item) =>
    inlinesOf(item.replace(/\s+/g, ' ').trim())
      .map(({ text, code }) => (code === undefined ? roffText(plainProse(text)) : `\\fB${roffText(code)}\\fR`))
      .join(''),
  )
  return lines.filter(Boolean).map(wrapped).join('\n.br\n')
}

function codePoint(character: string): string {
  return `\\[u${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`
}
