import type { TypeNode } from '../../../model/type-expression/tree.js'
import { codeSpan } from '../../../text/text.js'
import { type Format, htmlText, link, markdownText } from '../escape.js'
import type { TypeScope } from './scope.js'
import { plainText, type TypePart, typeParts } from './type-parts.js'

/** A type as running text, with links. */
export function typeMarkup(node: TypeNode, scope: TypeScope, format: Format): string {
  return markupOf(typeParts(node, scope), format)
}

/** A type as code, with links. */
export function typeCode(node: TypeNode, scope: TypeScope, format: Format): string {
  const parts = typeParts(node, scope)
  const isPlain = format === 'markdown' && parts.every((part) => typeof part === 'string' && !/[<|]/.test(part))
  return isPlain ? codeSpan(plainText(parts)) : `<code>${markupOf(parts, format)}</code>`
}

/** Literal text as code. */
export function code(text: string, format: Format): string {
  return format === 'markdown' ? codeSpan(text) : `<code>${htmlText(text)}</code>`
}

function markupOf(parts: readonly TypePart[], format: Format): string {
  const line = plainText(parts)
  const escaped = (text: string): string => (format === 'markdown' ? markdownText(text, line) : htmlText(text))
  let markup = ''
  let text = ''
  for (const part of parts) {
    if (typeof part === 'string') text += part
    else {
      // After a `!`, a Markdown link would be a picture.
      markup += escaped(text) + link(escaped(part.text), part.target, text.endsWith('!') ? 'html' : format)
      text = ''
    }
  }
  return markup + escaped(text)
}
