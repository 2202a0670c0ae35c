import { methodSection } from '../../emit/markdown/methods/method-section.js'
import { usesDocTags } from '../../emit/markdown/types/uses-doc-tags.js'
import type { TypesSchema } from '../../model/types.js'
import type { Call } from '../call.js'
import { defineMarker } from '../marker.js'
import type { Rendered } from '../rendered.js'
import { definitionScope } from '../types/definition-scope.js'
import { type HeadingPlan, planHeading, renderHeading } from '../types/heading.js'
import { levelOf } from '../types/level.js'
import { methodRequest, type Overload } from '../types/method-request.js'

/** `<method name="Type.member">types/index.xml</method>`. */
export default defineMarker({
  prepare(call) {
    const { schema, overloads: asked } = methodRequest(call)
    const overloads = asked.map((found) => ({
      ...found,
      heading: planHeading(call, found.method, levelOf(call), found.formerly),
    }))
    return { schema, overloads }
  },

  async render(call, { schema, overloads }) {
    const sections: Required<Rendered>[] = []
    for (const overload of overloads) sections.push(await renderOverload(call, schema, overload))
    return {
      text: sections.map(({ text }) => text).join('\n\n'),
      landmarks: sections.flatMap(({ landmarks }) => landmarks),
    }
  },
})

async function renderOverload(
  call: Call,
  schema: TypesSchema,
  { heading, signature, owner, member }: Overload & { readonly heading: HeadingPlan },
): Promise<Required<Rendered>> {
  const { text, landmarks } = await renderHeading(call, heading, { listed: true, linked: false })
  if (call.flag('just-heading')) return { text, landmarks }
  const scope = definitionScope(call, schema, owner)
  const item = { ...(member ?? owner), signature }
  const section = usesDocTags(item)
    ? (await import('../../emit/markdown/types/doc-tags.js')).spelledFunction(item, scope)
    : item
  return { text: methodSection(call.job, { ...section, heading: text, spaced: true }, scope), landmarks }
}
