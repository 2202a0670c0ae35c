import test from 'ava'
import { buildPage } from '../support/pages.js'

test('the contents nest, and number repeated headings as GitHub does', async (t) => {
  const { page } = await buildPage(t, '# Title\n\n%TOC%\n\n## Use\n\n### Use\n')
  t.true(page.includes('- [Use](#use)\n  * [Use](#use-1)\n'))
})
