import type { Job } from '../../job/job.js'
import { defineLayout } from '../layout.js'
import { htmlText } from './escape.js'
import template from './property-table.hbs'

/** A row that its author wrote on the page. The description and the examples are HTML. */
export interface PropertyRow {
  readonly name: string
  readonly type: string
  readonly required: boolean
  readonly anchor?: string
  readonly description: string
  readonly example: string
  /** An example that has a row to itself. */
  readonly wideExample: string
}

interface TableView {
  readonly properties: readonly (PropertyRow & { label: string })[]
  readonly hasExamples: boolean
  readonly columns: number
}

const layout = defineLayout<TableView>('property-table', template)

export function propertyTable(job: Job, properties: readonly PropertyRow[]): string {
  const hasExamples = properties.some(({ example }) => example)
  return layout(job, {
    // A type may come with its brackets escaped already, so ampersands are left alone.
    properties: properties.map((item) => ({
      ...item,
      label: propertyLabel(item),
      type: item.type.replaceAll('<', '&lt;'),
    })),
    hasExamples,
    columns: hasExamples ? 4 : 3,
  }).trimEnd()
}

export function propertyLabel({ name, required }: PropertyRow): string {
  return required ? `<strong><code>${htmlText(name)}*</code></strong>` : `<code>${htmlText(name)}</code>`
}
