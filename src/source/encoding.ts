import { isUtf8 } from 'node:buffer'

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252'

/** How a file was saved, which a rewrite keeps. */
export interface FileFormat {
  readonly encoding: Encoding
  readonly bom: boolean
  readonly lineEnd: '\n' | '\r\n' | '\r'
}

export const DEFAULT_FORMAT: FileFormat = { encoding: 'utf-8', bom: false, lineEnd: '\n' }

// Bytes 0x80 to 0x9F. Some releases of Node.js 20 and 22 decode them as Latin-1, and none can encode them.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** The text of a file, without its byte-order mark, or `undefined` if the bytes are not text. */
export function decode(bytes: Buffer): { text: string; format: FileFormat } | undefined {
  const encoding = detectEncoding(bytes)
  if (!encoding) return undefined
  const whole = decodeAs(encoding, bytes)
  if (whole.includes('\0') && encoding !== 'utf-8') return undefined
  const bom = whole.startsWith('\uFEFF')
  const text = bom ? whole.slice(1) : whole
  return { text, format: { encoding, bom, lineEnd: detectLineEnd(text) } }
}

/** The bytes of `text` in a format. Its line ends stay as they are. */
export function encode(text: string, { encoding, bom }: FileFormat): Buffer {
  const whole = bom ? `\uFEFF${text}` : text
  if (encoding === 'utf-8') return Buffer.from(whole)
  if (encoding === 'utf-16le') return Buffer.from(whole, 'utf16le')
  if (encoding === 'utf-16be') return Buffer.from(whole, 'utf16le').swap16()
  const narrowed = whole.replace(/[^\0-\xff]/g, (char) => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(char)))
  return Buffer.from(narrowed, 'latin1')
}

/** The first character of `text` that an encoding has no byte for. */
export function firstUnencodable(text: string, encoding: Encoding): string | undefined {
  if (encoding !== 'windows-1252') return undefined
  return text.match(/[^\0-\xff]/gu)?.find((char) => !WINDOWS_1252.includes(char))
}

export function withLineEnds(text: string, lineEnd: FileFormat['lineEnd']): string {
  return lineEnd === '\n' && !text.includes('\r') ? text : text.replace(/\r\n?|\n/g, lineEnd)
}

function detectEncoding(bytes: Buffer): Encoding | undefined {
  if (bytes.length % 2 === 0) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
    if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
    // With no mark, UTF-16 shows in the zero halves of the ASCII that schemas and code begin with.
    if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return 'utf-16le'
    if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return 'utf-16be'
  }
  if (bytes.subarray(0, 1024).includes(0)) return undefined
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252'
}

function decodeAs(encoding: Encoding, bytes: Buffer): string {
  if (encoding === 'utf-8') return bytes.toString()
  if (encoding === 'utf-16le') return bytes.toString('utf16le')
  if (encoding === 'utf-16be') return Buffer.from(bytes).swap16().toString('utf16le')
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80))
}

function detectLineEnd(text: string): FileFormat['lineEnd'] {
  const feed = text.indexOf('\n')
  if (feed < 0) return text.includes('\r') ? '\r' : '\n'
  return text[feed - 1] === '\r' ? '\r\n' : '\n'
}
