import { isUtf8 } from 'node:buffer'
import {
  asStrayBytes,
  declaredCodePage,
  firstOutsideWindows1252,
  fromCodePage,
  fromDamagedUtf8,
  fromWindows1252,
  isMostlyUtf8,
  looksWestern,
  STRAY_BYTE,
  toUtf8,
  toWindows1252,
} from './code-pages.js'

/**
 * A file's encoding. `other` is a code page that is unknown or that we can only decode, so only ASCII can be added to
 * it.
 */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | 'other'

/** How a file was saved, which a rewrite keeps. */
export interface FileFormat {
  readonly encoding: Encoding
  readonly bom: boolean
  readonly lineEnd: '\n' | '\r\n' | '\r'
}

export const DEFAULT_FORMAT: FileFormat = { encoding: 'utf-8', bom: false, lineEnd: '\n' }

/** The text of a file, without its byte-order mark, or `undefined` if the bytes are not text. */
export function decode(bytes: Buffer): { text: string; format: FileFormat } | undefined {
  const [encoding, whole] = fromUtf16(bytes) ?? fromBytes(bytes) ?? []
  if (!encoding || whole === undefined || (encoding !== 'utf-8' && whole.includes('\0'))) return undefined
  const bom = whole.startsWith('\uFEFF')
  const text = bom ? whole.slice(1) : whole
  return { text, format: { encoding, bom, lineEnd: detectLineEnd(text) } }
}

/** The bytes of `text` in a format. Its line ends stay as they are. A string result is to be written as UTF-8. */
export function encode(text: string, { encoding, bom }: FileFormat): Buffer | string {
  const whole = bom ? `\uFEFF${text}` : text
  if (encoding === 'utf-16le') return Buffer.from(whole, 'utf16le')
  if (encoding === 'utf-16be') return Buffer.from(whole, 'utf16le').swap16()
  if (encoding === 'windows-1252') return toWindows1252(whole)
  return STRAY_BYTE.test(whole) ? toUtf8(whole) : whole
}

/** The first character of `text` that an encoding has no byte for. */
export function firstUnencodable(text: string, encoding: Encoding): string | undefined {
  if (encoding === 'other') return /[^\0-\x7f\udc80-\udcff]/u.exec(text)?.[0]
  return encoding === 'windows-1252' ? firstOutsideWindows1252(text) : undefined
}

/** Where a file's text could not be decoded, why, and what to do about it. */
export function decodingFault(
  text: string,
  encoding: Encoding,
): { offset: number; message: string; hint: string } | undefined {
  const offset = encoding === 'utf-8' || encoding === 'other' ? text.search(STRAY_BYTE) : -1
  if (offset < 0) return undefined
  if (encoding === 'utf-8') {
    const byte = (text.charCodeAt(offset) & 0xff).toString(16).toUpperCase()
    return { offset, message: `This file is UTF-8, but the byte 0x${byte} is not.`, hint: 'Type this character again.' }
  }
  const declared = declaredCodePage(text)
  const message = declared
    ? `This file cannot be read as "${declared}", the encoding that it declares.`
    : 'This file is not UTF-8, and does not look like Western text in Windows-1252.'
  const orDeclare = /^\s*<(?:\?xml|types|arguments)\b/.test(text)
    ? ', or begin it with its encoding, as in <?xml version="1.0" encoding="windows-1251"?>'
    : ''
  return { offset, message, hint: `Save it as UTF-8${orDeclare}.` }
}

export function withLineEnds(text: string, lineEnd: FileFormat['lineEnd']): string {
  return lineEnd === '\n' && !text.includes('\r') ? text : text.replace(/\r\n?|\n/g, lineEnd)
}

type Decoded = [Encoding, text: string]

function fromUtf16(bytes: Buffer): Decoded | undefined {
  if (bytes.length % 2) return undefined
  const [a, b, c, d] = bytes
  // UTF-16 with no byte-order mark is told by its zero bytes: schemas and code begin with ASCII, where every other byte
  // is 0.
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return ['utf-16le', bytes.toString('utf16le')]
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d))
    return ['utf-16be', Buffer.from(bytes).swap16().toString('utf16le')]
  return undefined
}

/**
 * Decodes bytes that are not UTF-16. Valid UTF-8 wins over an XML declaration, which editors leave as it was when they
 * convert a file.
 */
function fromBytes(bytes: Buffer): Decoded | undefined {
  if (bytes.subarray(0, 1024).includes(0)) return undefined
  if (isUtf8(bytes)) return ['utf-8', bytes.toString()]
  const latin1 = bytes.toString('latin1')
  const declared = declaredCodePage(latin1)
  if (declared) return ['other', fromCodePage(declared, latin1) ?? asStrayBytes(latin1)]
  if (latin1.startsWith('\xef\xbb\xbf') || isMostlyUtf8(latin1)) return ['utf-8', fromDamagedUtf8(latin1)]
  const western = fromWindows1252(latin1)
  return looksWestern(western) ? ['windows-1252', western] : ['other', asStrayBytes(latin1)]
}

function detectLineEnd(text: string): FileFormat['lineEnd'] {
  const feed = text.indexOf('\n')
  if (feed < 0) return text.includes('\r') ? '\r' : '\n'
  return text[feed - 1] === '\r' ? '\r\n' : '\n'
}
