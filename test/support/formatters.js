import { compile } from '@mdx-js/mdx'
import { lint } from 'markdownlint/sync'
import { format } from 'prettier'

/** What Prettier, markdownlint and MDX have against a page, with their defaults, less line length and repeated headings. */
export async function faultsOf(page) {
  const formatted = await format(page, { parser: 'markdown' })
  const found = lint({ strings: { page }, config: { MD013: false, MD024: false } }).page
  const refusal = await compile(page).then(
    () => [],
    (error) => [`MDX: ${error.message}`],
  )
  return [
    ...(formatted === page ? [] : [`Prettier makes it:\n${formatted}`]),
    ...found.map(({ lineNumber, ruleNames }) => `markdownlint: ${ruleNames.join(' ')} on line ${lineNumber}`),
    ...refusal,
  ]
}
