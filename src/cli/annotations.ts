import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { pathFrom } from '../disk/paths.js'

/** A diagnostic as the workflow command that makes GitHub Actions show it beside the line. */
export function formatAnnotation({ severity, message, hint, location }: Diagnostic): string {
  // GitHub finds files from the top of the repository, which in a monorepo is not the working folder.
  const file = location && pathFrom(process.env.GITHUB_WORKSPACE ?? '.', location.file)
  const place = file ? ` file=${escapeProperty(file)},line=${location.line},col=${location.column}` : ''
  return `::${severity}${place}::${escapeData(hint ? `${message}\n${hint}` : message)}`
}

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent)
}

function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent)
}
