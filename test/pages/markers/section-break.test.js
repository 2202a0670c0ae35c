import test from 'ava'
import { XMLValidator } from 'fast-xml-parser'
import { sectionBreakImage } from '#src/pages/marker-helpers/section-break-images.js'
import { buildPage } from '../../support/pages.js'

const numbersOn = (page) => [...page.matchAll(/(-?\d+)\.svg/g)].map((match) => Number(match[1]))
const imageOn = (page) => page.split('\n')[1].trim()

test('a break links to the contents and brings its image', async (t) => {
  const { outputs } = await buildPage(t, '%~%')
  t.deepEqual(outputs, {
    '.documentary/section-breaks/0.svg': sectionBreakImage(0),
    'README.md': `<div align="center"><p align="center"><a href="#table-of-contents">
  <img alt="section break" src="/.documentary/section-breaks/0.svg?sanitize=true">
</a></p></div>
`,
  })
})

test('breaks count on from a given number, pass over endings, and start again after the last', async (t) => {
  const { page } = await buildPage(t, ['%~%', '%~ -1%', '<section-break />', '%~ 21%', '%~%', '%~%'].join('\n\n'))
  t.deepEqual(numbersOn(page), [0, -1, 1, 21, 22, 0])
})

test('attributes go to the link, the folder and the image', async (t) => {
  const { page, outputs } = await buildPage(t, `%~ 3 width="25" alt='a "b"' href="#top" to="img"%`)
  t.true(page.includes('<a href="#top">'))
  t.is(imageOn(page), '<img width="25" alt="a &quot;b&quot;" src="/img/3.svg?sanitize=true">')
  t.truthy(outputs['img/3.svg'])
})

test('an image that exists is left alone', async (t) => {
  const { outputs } = await buildPage(t, '%~%\n\n%~%', { '.documentary/section-breaks/0.svg': 'mine' })
  t.deepEqual(Object.keys(outputs).sort(), ['.documentary/section-breaks/1.svg', 'README.md'])
})

test('there are 26 different, well-formed images', (t) => {
  const images = Array.from({ length: 26 }, (_, index) => sectionBreakImage(index - 3))
  t.is(new Set(images).size, 26)
  for (const image of images) t.true(XMLValidator.validate(image))
})

test('a number with no image is an error', async (t) => {
  const { messages } = await buildPage(t, '%~ 23%\n\n<section-break number="1.5" />\n\n%~ wide%')
  t.deepEqual(messages, [
    'documentary/index.md:1:1 error: Section breaks are numbered from -3 to 22.',
    'documentary/index.md:3:1 error: Section breaks are numbered from -3 to 22.',
    'documentary/index.md:5:1 error: This is not of the form %~ number attribute="value"%.',
  ])
})

test('each page of a wiki counts from 0, with its images in the wiki', async (t) => {
  const files = { 'documentary/Other.md': '%~%' }
  const github = await buildPage(t, '%~ width="25"%', files, { wiki: 'out' })
  t.is(imageOn(github.outputs['out/index.md']), '[[/.documentary/section-breaks/0.svg|width=25|alt=section break]]')
  t.deepEqual(numbersOn(github.outputs['out/Other.md']), [0])
  t.truthy(github.outputs['out/.documentary/section-breaks/0.svg'])
  const gitlab = await buildPage(t, '%~ width="25"%', {}, { wiki: 'out', gitlab: true })
  t.is(
    imageOn(gitlab.outputs['out/index.md']),
    '<img src="/.documentary/section-breaks/0.svg" width="25" alt="section break">',
  )
})

test('a package in a subfolder finds its images from the root of the repository', async (t) => {
  const manifest = JSON.stringify({ repository: { url: 'acme/tools', directory: 'packages/pen' } })
  const { page, outputs } = await buildPage(t, '%~%', { 'package.json': manifest })
  t.true(page.includes('src="/packages/pen/.documentary/section-breaks/0.svg?'))
  t.truthy(outputs['.documentary/section-breaks/0.svg'])
})
