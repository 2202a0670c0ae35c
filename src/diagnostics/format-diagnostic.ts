import { type Diagnostic, formatLocation } from './diagnostic.js'

const EXCERPT_WIDTH = 120

type Paint = (text: string) => string
export type Palette = Readonly<Record<'red' | 'yellow' | 'bold' | 'dim', Paint>>
const PLAIN: Palette = { red: String, yellow: String, bold: String, dim: String }

/**
 * Formats a diagnostic as compilers do: the place and the cause, the source line with a caret, and the hint.
 * If `colours` is a number it is ignored, so that `diagnostics.map(formatDiagnostic)` works.
 */
export function formatDiagnostic(diagnostic: Diagnostic, colours?: Palette | number): string {
  const palette = typeof colours === 'object' ? colours : PLAIN
  const { severity, message, location, sourceLine, hint } = diagnostic
  const label = (severity === 'error' ? palette.red : palette.yellow)(severity)
  const lines = [`${location ? `${palette.bold(formatLocation(location))}: ` : ''}${label}: ${message}`]
  if (location && sourceLine?.trim()) {
    const { text, indent } = excerpt(sourceLine, location.column - 1)
    const gutter = String(location.line)
    lines.push(
      `  ${palette.dim(`${gutter} |`)} ${text}`,
      `  ${palette.dim(`${' '.repeat(gutter.length)} |`)} ${indent}^`,
    )
  }
  if (hint) lines.push(`  ${hint}`)
  return lines.join('\n')
}

/** The part of a long line around the caret, and the white space that leads up to the caret. */
function excerpt(line: string, caret: number): { text: string; indent: string } {
  const start = line.length > EXCERPT_WIDTH ? Math.max(0, caret - EXCERPT_WIDTH / 2) : 0
  const end = start + EXCERPT_WIDTH
  const lead = start ? '…' : ''
  const text = lead + line.slice(start, end).replace(/(?!\t)\p{Cc}/gu, ' ') + (end < line.length ? '…' : '')
  return { text, indent: text.slice(0, caret - start + lead.length).replace(/[^\t]/g, ' ') }
}
