import { ARGUMENTS_DIALECT } from '../src/read/arguments/dialect.js'

/** The table of an element's attributes in docs/argufy.md, from the description that the reader itself uses. */
export function ArgumentsAttributes({ element }: { element: string }): string[] {
  const rows = ARGUMENTS_DIALECT.get(element)?.attributes.map(({ name, help }) => `| \`${name}\` | ${help} |`) ?? []
  return ['| Attribute | Meaning |', '| --- | --- |', ...rows]
}
