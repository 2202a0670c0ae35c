// Puts a reference on a page: its headings get their anchors, and its types become known to the other markers.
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
import { levelOf } from './call-schema.js'
import { keptReading, keptRendering } from './kept-calls.js'
import { indexOf, placedType, typeDirectoryOf } from './type-directory.js'

/** What a marker wants a reference of. */
export interface ReferenceRequest extends Partial<Omit<Selection, 'level'>> {
  readonly modules: readonly Module[]
  /** Whether a reference with nothing in it is worth a warning. */
  readonly warnsIfEmpty?: boolean
}

export interface PlacedReference {
  /** Reads the schemas. It is not called in a build whose cache has the reference. */
  readonly request: (call: Call) => ReferenceRequest
  readonly level: number
  /** The anchor of each of the plan's sections. */
  readonly anchors: readonly string[]
}

/** Plans a reference while its call is prepared. With no `level`, it goes one below the author's heading before it. */
export function placeReference(call: Call, request: PlacedReference['request']): PlacedReference {
  const level = levelOf(call) ?? call.host.sectionLevel() + 1
  const sections = keptReading(call, level, (own) =>
    planned(own, request(own), level).plan.sections.map((section) => ({
      text: section.text,
      types: definitionsIn(section).map(placedType),
    })),
  )
  const directory = typeDirectoryOf(call.build)
  const anchors = sections.map(({ text, types }) => {
    const anchor = call.host.anchors.nextHeading(text)
    for (const type of types) directory.addPlacement({ type, page: call.page, anchor })
    return anchor
  })
  return { request, level, anchors }
}

export function renderReference(call: Call, placed: PlacedReference): Promise<Rendered> {
  return keptRendering(call, [placed.level, placed.anchors], (own) => renderAfresh(own, placed))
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

async function renderAfresh(call: Call, { request, level, anchors }: PlacedReference): Promise<Rendered> {
  const { plan, schemas } = planned(call, request(call), level)
  const directory = typeDirectoryOf(call.build)
  const onPages = (name: string, owner?: TypeDefinition): string | undefined => {
    const schema = owner && schemas.find((each) => indexOf(each).has(owner))
    return (schema ? directory.scopeIn(call, schema, owner) : directory.scopeOf(call)).find(name)?.href
  }
  const blocks: string[] = []
  for (const block of referenceBlocks(call.job, plan, anchors, onPages)) {
    if (block) blocks.push(block)
    await pace()
  }
  return { text: blocks.join('\n\n'), landmarks: plan.sections.map(headingOf) }
}

function definitionsIn(section: Section): readonly TypeDefinition[] {
  return section.kind === 'entry' && !section.sameAs ? section.entry.definitions : []
}

function headingOf(section: Section): Heading {
  const { level, text, markup } = section
  const isListed = !definitionsIn(section).some(({ noToc }) => noToc)
  return { level, text, label: isListed ? markup : undefined }
}
