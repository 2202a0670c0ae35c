import type { DocumentaryOptions } from '../../../types/documentary.js'
import type { Call } from '../../pages/call.js'
import type { Snapshot } from '../view/snapshot.js'
import { survey } from './survey.js'

const DEFINING_MARKERS = { macro: 'MACRO', 'table macro': 'TABLE-MACRO' } as const

/** The calls that define macros of one kind, in the run that reads a file. */
export async function macrosOf(
  snapshot: Snapshot,
  options: DocumentaryOptions,
  file: string,
  kind: keyof typeof DEFINING_MARKERS,
): Promise<Call[]> {
  const { fragments } = await survey(snapshot, options, file)
  return [...fragments.values()].flatMap(({ slots }) =>
    slots.flatMap(({ call }) => (call.form === 'percent' && call.name === DEFINING_MARKERS[kind] ? call : [])),
  )
}
