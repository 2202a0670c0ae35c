import type { Spelling } from './call.js'
import type { Outline, Range } from './outline.js'
import { MARKERS, type Registration } from './registry.js'

export interface Found extends Range, Spelling {
  readonly registration: Registration
  readonly bodyStart: number
}

const START = /%(~|[^\s:%]+):?|<([\w-]+)((?:\s+[\w-]+(?:="[^"]*")?)*)\s*(\/?)>|`{3,}([^\s`]+)(.*)\n/g

/** The markers of a text, outside its code. */
export function scan(text: string, outline: Outline): Found[] {
  const found: Found[] = []
  START.lastIndex = 0
  for (let match = START.exec(text); match; match = START.exec(text)) {
    const [, word, tag, attributeText = '', empty, info, rest = ''] = match
    const [start, after] = [match.index, START.lastIndex]
    const code = outline.code.find((range) => range.kind !== 'indented' && range.start <= start && start < range.end)
    const attributes = new Map<string, string | true>()
    for (const [, key = '', value] of attributeText.matchAll(/([\w-]+)(?:="([^"]*)")?/g))
      attributes.set(key, value ?? true)
    const registration = MARKERS.find((entry) => {
      if (info) return code?.start === start && entry.fence?.test(info)
      if (code) return false
      return word
        ? (entry.variants?.test(word) ?? entry.percent === word)
        : entry.tag === tag && (entry.when?.(attributes) ?? true)
    })
    if (!registration) continue
    const add = (form: Found['form'], argument: string, bodyStart: number, bodyEnd: number, end: number): void => {
      const body = text.slice(bodyStart, bodyEnd)
      found.push({
        registration,
        form,
        name: word ?? tag ?? info ?? '',
        argument: argument.trim(),
        body,
        attributes,
        bodyStart,
        start,
        end,
      })
      START.lastIndex = end
    }
    const lineEnd = `${text}\n`.indexOf('\n', after)
    if (info && code) add('fence', rest, after, text.lastIndexOf('\n', code.end - 1), code.end)
    else if (empty) add('tag', '', after, after, after)
    else if (tag) {
      const close = text.indexOf(`</${tag}>`, after)
      if (close >= 0) add('tag', '', after, close, close + tag.length + 3)
    } else if (registration.block) {
      const close = `${text}\n`.indexOf('\n%\n', after)
      if (close >= 0) add('percent', text.slice(after, lineEnd), lineEnd + 1, close, close + 2)
    } else {
      const close = text.lastIndexOf('%', lineEnd)
      if (close >= after) add('percent', text.slice(after, close), close, close, close + 1)
    }
  }
  return found
}
