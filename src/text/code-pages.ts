// Decodes and encodes files that are neither UTF-8 nor UTF-16. Their bytes come as Latin-1: a character for each byte.

// The characters of the bytes 0x80 to 0x9F in Windows-1252. The table is ours because some releases of Node.js 20 and
// 22 decode these bytes as Latin-1, and none can encode them.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const UTF_8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]/g

/** Patterns that show up when another encoding is misread as Windows-1252, and that Western text does not have. */
const FOREIGN_SIGNS = [
  /[\x81\x8d\x8f\x90\x9d]/, // A byte with no character.
  /[ÂÃ][^\0-\x7fÀ-ÿ”’»…]|â€/, // UTF-8.
  /(?<![A-Za-zÀ-ÿ])[À-ÿ]{3}(?![A-Za-z])/, // A word in Cyrillic, Greek, Hebrew or Arabic.
  /(?!(.)\1{3})[^\0-\x7f\xa0«»„“”‘’…–—•]{4}/, // A longer one, or Chinese or Korean.
  /[‚ƒ].[‚ƒ]./, // Japanese.
  /[a-z][£¥¯³¶¹¼¾¿]{1,2}[a-z]/, // Polish or Slovak.
]

/** A byte that no encoding accounts for is kept in the text as a lone surrogate, so that a rewrite can put it back. */
export const STRAY_BYTE = /[\udc80-\udcff]/u
const STRAY_BASE = 0xdc00

export function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80))
}

export function toWindows1252(text: string): Buffer {
  const latin1 = text.replace(/[^\0-\xff]/g, (char) => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(char)))
  return Buffer.from(latin1, 'latin1')
}

export function firstOutsideWindows1252(text: string): string | undefined {
  return text.match(/[^\0-\xff]/gu)?.find((char) => !WINDOWS_1252.includes(char))
}

export function looksWestern(text: string): boolean {
  return !FOREIGN_SIGNS.some((sign) => sign.test(text))
}

/** Whether most of the bytes past ASCII form UTF-8, which in any other encoding few do by chance. */
export function isMostlyUtf8(latin1: string): boolean {
  const highBytes = (text: string): number => text.replace(/[\0-\x7f]+/g, '').length
  return highBytes(latin1.replace(UTF_8_SEQUENCE, '')) * 3 <= highBytes(latin1)
}

/** The text with each byte past ASCII kept as a stray byte (see `STRAY_BYTE`). */
export function asStrayBytes(latin1: string): string {
  return latin1.replace(/[\x80-\xff]/g, (char) => String.fromCharCode(STRAY_BASE + char.charCodeAt(0)))
}

/** The text of damaged UTF-8, with the bad bytes as stray ones. */
export function fromDamagedUtf8(latin1: string): string {
  return latin1.replace(new RegExp(`${UTF_8_SEQUENCE.source}|[\\x80-\\xff]`, 'g'), (bytes) =>
    bytes.length > 1 ? Buffer.from(bytes, 'latin1').toString() : asStrayBytes(bytes),
  )
}

/** UTF-8, with any stray bytes as they were. */
export function toUtf8(text: string): Buffer {
  const parts = text.split(/([\udc80-\udcff]+)/u)
  // Encoding as Latin-1 keeps the low byte of each character, which turns a stray byte's surrogate back into the byte.
  return Buffer.concat(parts.map((part, index) => Buffer.from(part, index % 2 ? 'latin1' : 'utf8')))
}

/** The encoding that an XML declaration names, unless it is a Unicode one, which the bytes would have shown. */
export function declaredCodePage(text: string): string | undefined {
  const name = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"'>]+)["']/.exec(text.slice(0, 500))?.[1]
  return name && !/^(?:utf|ucs|unicode)/i.test(name) ? name : undefined
}

/** The text in a named encoding, or `undefined` if there is no such encoding or the bytes are not in it. */
export function fromCodePage(name: string, latin1: string): string | undefined {
  try {
    const decoder = new TextDecoder(name, { fatal: true })
    return decoder.encoding === 'windows-1252' ? fromWindows1252(latin1) : decoder.decode(Buffer.from(latin1, 'latin1'))
  } catch {
    return undefined
  }
}
