import test from 'ava'
import { buildPage } from '../../support/pages.js'

const CASES = {
  'a list item': ['1. a\n   @', '1. a\n   ```js\n   a\n\n   b\n   ```'],
  'the line of a bullet': ['- @', '- ```js\n  a\n\n  b\n  ```'],
  'a list indented with a tab': ['- a\n\n\t@', '- a\n\n\t```js\n\ta\n\n\tb\n\t```'],
  'a quote': ['> @', '> ```js\n> a\n>\n> b\n> ```'],
  'the middle of a line': ['a @ b', 'a \n```js\na\n\nb\n```\n b'],
  'a cell, on the line of its tags': ['<td>@</td>', '<td>\n\n```js\na\n\nb\n```\n</td>'],
  'a cell, after a blank line': ['<td>\n\n  @\n</td>', '<td>\n\n  ```js\n  a\n\n  b\n  ```\n</td>'],
  'a deeply indented cell': ['<tr>\n    <td>\n      @\n    </td>', '<tr>\n    <td>\n\n```js\na\n\nb\n```\n</td>'],
  'a cell indented with a tab': ['<td>\n\t@\n</td>', '<td>\n\n```js\na\n\nb\n```\n</td>'],
  'a row of a Markdown table': ['| a |\n| - |\n| @ |', '| a |\n| - |\n| <pre lang="js">a<br/><br/>b</pre> |'],
  'a footnote': ['[^1]: a\n\n    @', '[^1]: a\n\n    ```js\n    a\n\n    b\n    ```'],
}

for (const [place, [typed, expected]] of Object.entries(CASES)) {
  test(`a block still renders in ${place}`, async (t) => {
    const { page } = await buildPage(t, typed.replace('@', '%EXAMPLE: e.js%'), { 'e.js': 'a\n\nb\n' })
    t.is(page, `${expected}\n`)
  })
}

test('the body of a marker in a quote has no quote marks', async (t) => {
  const { page } = await buildPage(t, '> ```table\n> [["a"],\n> ["b"]]\n> ```')
  t.is(page, '> | a |\n> | - |\n> | b |\n')
})

test('a table or an HTML block does not take in the line below it', async (t) => {
  const { page } = await buildPage(t, '```table\n[["a"]]\n```\nText\n\n%~%\n## Heading')
  t.regex(page, /^\| a \|\n\| - \|\n\nText\n.*<\/div>\n\n## Heading\n$/s)
})
