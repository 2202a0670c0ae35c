import { InputError } from '../../diagnostics/diagnostic.js'
import { parseJson } from '../../job/json.js'
import type { Call } from '../call.js'
import { fill, findMacro } from './macros.js'

/** The cells of a `table` fence as Markdown, with its macro applied. */
export function tableRows(call: Call): string[][] {
  const [header = [], ...rows] = rowsOf(call)
  const templates = call.argument ? cellTemplates(findMacro('TABLE-MACRO', call)) : undefined
  const cellsOf = (row: string[]): string[] => templates?.map((template) => fill(template, row, () => '')) ?? row
  const body = rows.map(cellsOf)
  const [lost] = body.flatMap((row) => row.slice(header.length).filter(Boolean))
  if (lost) call.job.warn(`The cell "${lost}" is left out: its row is longer than the header.`, call.location)
  return [header, ...body].map((row) => row.map(inCell))
}

function rowsOf(call: Call): string[][] {
  const rows = parseJson(call.body, call.host.locate)
  const isCell = (cell: unknown): boolean => cell === null || typeof cell !== 'object'
  if (!Array.isArray(rows) || !rows[0]?.length || !rows.every((row) => Array.isArray(row) && row.every(isCell))) {
    throw new InputError('A table is a list of rows, each a list of texts.', undefined, 'Write [["Name"], ["pen"]].')
  }
  return rows.map((row: unknown[]) => row.map((cell) => String(cell ?? '')))
}

/** A cell is Markdown, so only the bars and line breaks that would end it are escaped. */
function inCell(text: string): string {
  return text.replace(/\\?\|/g, '\\|').replace(/\r?\n/g, '<br/>')
}

function cellTemplates(macro: string): string[] {
  return macro.split(/(?<!\\),/).map((template) => template.trim().replaceAll('\\,', ','))
}
