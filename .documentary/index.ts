import { groupBy } from '../src/js-utils/group-by.js'
import { DESCRIPTIONS } from '../src/pages/descriptions.js'
import { ARGUMENTS_DIALECT } from '../src/read/arguments/dialect.js'
import { TYPES_DIALECT } from '../src/read/types/dialect.js'
import { codeSpan } from '../src/text/text.js'

/** The table of an element's attributes in docs/argufy.md, from the description that the reader itself uses. */
export function ArgumentsAttributes({ element }: { element: string }): string[] {
  const rows = ARGUMENTS_DIALECT.get(element)?.attributes.map(({ name, help }) => `| \`${name}\` | ${help} |`) ?? []
  return ['| Attribute | Meaning |', '| --- | --- |', ...rows]
}

/** The table of elements in docs/schema.md, in the same way. */
export function TypesElements(): string[] {
  const rows = [...TYPES_DIALECT.values()].map(({ name, help, children, prose }) => {
    const holds = [listed(children), prose && name !== 'example' ? 'a description' : ''].filter(Boolean).join(' and ')
    return `| \`${name}\` | ${help} | ${holds} |`
  })
  return ['| Element | Meaning | Holds |', '| --- | --- | --- |', ...rows]
}

/** The table of attributes there, with a row for each meaning. Elements that only repeat another are left to it. */
export function TypesAttributes(): string[] {
  const elements = [...groupBy([...TYPES_DIALECT.values()], ({ attributes }) => attributes).values()]
  const uses = elements.flatMap(([{ name: element, attributes }]) => attributes.map((each) => ({ ...each, element })))
  const rows = [...groupBy(uses, ({ help }) => help)].map(
    ([help, group]) =>
      `| ${listed(group.map(({ name }) => name))} | ${listed(group.map(({ element }) => element))} | ${help} |`,
  )
  return ['| Attribute | On | Meaning |', '| --- | --- | --- |', ...rows]
}

/** The table of markers in docs/documentary.md, from the descriptions that the markers and the editor use. */
export function Markers(): string[] {
  const rows = Object.values(DESCRIPTIONS).map(({ usage, manual, help, attributes }) => {
    const link = `[${listed(usage)}](${manual.replace(/^documentary\.md/, '')})`
    return `| ${link} | ${help} | ${listed(attributes.map(({ name }) => name))} |`
  })
  return ['| Marker | Result | Attributes |', '| --- | --- | --- |', ...rows]
}

function listed(names: readonly string[]): string {
  return [...new Set(names)].map(codeSpan).join(', ')
}
