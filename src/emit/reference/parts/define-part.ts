import { defineLayout, type Layout } from '../../layout.js'

/** Matches a fence, whose blank lines are its own, or else a run of blank lines. */
const FENCE_OR_GAP = /^[ >]*(?:- |\d+\. )*(`{3,})[^`\n]*\n[\s\S]*?^[ >]*\1$|\n{3,}/gm

/** A template of the reference. The gaps that its empty values leave are closed, so it needs no condition for each. */
export function definePart<View>(name: string, template: TemplateSpecification): Layout<View> {
  const layout = defineLayout<View>(`reference-${name}`, template)
  return (job, view) =>
    layout(job, view)
      .replace(FENCE_OR_GAP, (match, marks) => (marks ? match : '\n\n'))
      .trim()
}
