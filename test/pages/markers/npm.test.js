import test from 'ava'
import { buildPage } from '../../support/pages.js'

test('the badge of a scoped package', async (t) => {
  const { page } = await buildPage(t, '%NPM: @a/b%')
  t.is(page, '[![npm version](https://badge.fury.io/js/%40a%2Fb.svg)](https://www.npmjs.com/package/@a/b)\n')
})

test('what is not a name is an error', async (t) => {
  const { messages } = await buildPage(t, '%NPM: a b)%')
  t.deepEqual(messages, [
    'documentary/index.md:1:1 error: The badge needs the name of a package, and "a b)" is not one.',
  ])
})
