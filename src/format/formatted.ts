import type { Job } from '../job/job.js'
import { withLineEnds } from '../text/encoding.js'
import { type Edit, type Range, splice } from '../text/splice.js'

/** The option that every tool has for the look of its outputs. */
export interface FormatOption {
  readonly format?: 'prettier' | 'none'
}

/** Generated text as the project's formatter would leave it in a file. Without `format`, nothing is loaded. */
export async function formatted(job: Job, { format }: FormatOption, file: string, text: string): Promise<string> {
  return format === 'prettier' ? (await import('./prettier.js')).formatFile(job, file, text) : text
}

/** An author's file with only its generated parts formatted. Each part must be whole lines that make sense alone. */
export async function formattedParts(
  job: Job,
  { format }: FormatOption,
  file: string,
  text: string,
  parts: readonly Range[],
): Promise<string> {
  if (format !== 'prettier') return text
  const { formatPart } = await import('./prettier.js')
  const edits: Edit[] = []
  for (const part of parts) {
    const lines = text.slice(part.start, part.end)
    const result = (await formatPart(job, file, withLineEnds(lines, '\n'))).trim()
    edits.push({
      ...part,
      text: lines.replace(lines.trim(), () => withLineEnds(result, lines.includes('\r\n') ? '\r\n' : '\n')),
    })
  }
  return splice(text, edits)
}
