// Puts a reference on a page: its headings get their anchors, and its types become known to the other markers.
import { type Module, type Plan, planReference, type Section, type Selection } from '../../emit/reference/plan.js'
import { referenceBlocks } from '../../emit/reference/reference.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'
import { pace } from '../../runtime/pace.js'
import type { Call } from '../call.js'
import type { Heading, Rendered } from '../rendered.js'
import { levelOf } from './call-schema.js'
import { indexOf, typeDirectoryOf } from './type-directory.js'

export interface PlacedReference {
  readonly plan: Plan
  /** The anchor of each of the plan's sections. */
  readonly anchors: readonly string[]
  readonly schemas: readonly TypesSchema[]
}

/** Plans a reference while its call is prepared. With no `level`, it goes one below the author's heading before it. */
export function placeReference(call: Call, modules: readonly Module[], selection: Partial<Selection>): PlacedReference {
  const { names = [], groups = [], level = levelOf(call) ?? call.host.sectionLevel() + 1 } = selection
  const plan = planReference(modules, { names, groups, level })
  const directory = typeDirectoryOf(call.build)
  const anchors = plan.sections.map((section) => {
    const anchor = call.host.anchors.nextHeading(section.text)
    for (const type of definitionsIn(section)) directory.addPlacement({ type, page: call.page, anchor })
    return anchor
  })
  return { plan, anchors, schemas: modules.flatMap(({ schemas }) => schemas) }
}

export async function renderReference(call: Call, { plan, anchors, schemas }: PlacedReference): Promise<Rendered> {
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
