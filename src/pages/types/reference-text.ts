// Makes the headings and the text of a reference from its schemas.
import {
  type Module,
  planReference,
  type ReferencePlan,
  type Section,
  type Selection,
} from '../../emit/reference/plan.js'
import { referenceBlocks } from '../../emit/reference/reference.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'
import { pace } from '../../runtime/pace.js'
import type { Call } from '../call.js'
import type { Heading, Rendered } from '../rendered.js'
import { definitionScope, indexOf } from './definition-scope.js'
import { type PlacedType, placedType, typeDirectoryOf } from './type-directory.js'

/** What a marker wants a reference of. */
export interface ReferenceRequest extends Partial<Omit<Selection, 'level'>> {
  readonly modules: readonly Module[]
  /** Whether a reference with nothing in it is worth a warning. */
  readonly warnsIfEmpty?: boolean
}

/** The text of each section's heading, and the types that the section documents. */
export function sectionsOf(
  call: Call,
  request: ReferenceRequest,
  level: number,
): { text: string; types: PlacedType[] }[] {
  return planned(call, request, level).plan.sections.map((section) => ({
    text: section.text,
    types: definitionsIn(section).map(placedType),
  }))
}

/** `anchors` are those that the page gave the sections. */
export async function referenceText(
  call: Call,
  request: ReferenceRequest,
  level: number,
  anchors: readonly string[],
): Promise<Rendered> {
  const { plan, schemas } = planned(call, request, level)
  const directory = typeDirectoryOf(call.build)
  const onPages = (name: string, owner?: TypeDefinition): string | undefined => {
    const schema = owner && schemas.find((each) => indexOf(each).has(owner))
    return (schema ? definitionScope(call, schema, owner) : directory.scopeOf(call)).find(name)?.href
  }
  const blocks: string[] = []
  for (const block of referenceBlocks(call.job, plan, anchors, onPages)) {
    if (block) blocks.push(block)
    await pace()
  }
  return { text: blocks.join('\n\n'), landmarks: plan.sections.map(headingOf) }
}

function planned(
  call: Call,
  request: ReferenceRequest,
  level: number,
): { plan: ReferencePlan; schemas: TypesSchema[] } {
  const { modules, names = [], groups = [], warnsIfEmpty } = request
  const plan = planReference(modules, { names, groups, level })
  const schemas = modules.flatMap((module) => module.schemas)
  if (warnsIfEmpty && !plan.sections.length && !schemas.some(({ reexports }) => reexports?.length)) {
    const files = schemas.map(({ file }) => file).join(', ')
    call.job.warn(`The reference is empty: nothing public is in ${files}.`, call.location)
  }
  return { plan, schemas }
}

function definitionsIn(section: Section): readonly TypeDefinition[] {
  return section.kind === 'entry' && !section.sameAs ? section.entry.definitions : []
}

function headingOf(section: Section): Heading {
  const { level, text, markup } = section
  const isListed = !definitionsIn(section).some(({ noToc }) => noToc)
  return { level, text, label: isListed ? markup : undefined }
}
