import { spawnSync } from 'node:child_process'
import ava from 'ava'
import { chromium } from 'playwright-core'
import { project } from '../../support/project.js'
import { running } from '../../support/running.js'
import { manifest } from '../../support/shelf.js'

const executablePath = spawnSync('sh', ['-c', 'command -v chromium || command -v chromium-browser'])
  .stdout?.toString()
  .trim()
const test = executablePath ? ava.serial : ava.serial.skip

let browser
ava.after.always(() => browser?.close())

/** Runs `typtych watch --serve` on some files, and opens its first page. */
async function previewing(t, files) {
  const p = project(t, files)
  const [url] = (await running(t, p, 'typtych watch --serve --port 0').until()).match(/http:\S+/)
  browser ??= await chromium.launch({ executablePath })
  const page = await browser.newPage()
  t.teardown(() => page.close())
  await page.goto(url)
  return { ...p, page, url }
}

const styleOf = (page, selector, property) =>
  page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], property)

test("a page has GitHub's colours in light and dark, highlighted code and the project's images", async (t) => {
  const { page } = await previewing(t, { 'documentary/index.md': '# Shelf\n\n```js\nconst a = 1\n```\n\n%~%\n' })
  const colours = async () => [
    await styleOf(page, 'body', 'backgroundColor'),
    await styleOf(page, '.hljs-keyword', 'color'),
  ]
  t.deepEqual(await colours(), ['rgb(255, 255, 255)', 'rgb(207, 34, 46)'])
  await page.emulateMedia({ colorScheme: 'dark' })
  t.deepEqual(await colours(), ['rgb(13, 17, 23)', 'rgb(255, 123, 114)'])
  t.true(await page.locator('img[src*=section-breaks]').evaluate((image) => image.naturalWidth > 0))
})

test('an edit shows without losing the place, and so do an error and its end', async (t) => {
  const prose = Array.from({ length: 200 }, (_, index) => `Line ${index}.`).join('\n\n')
  const pageWith = (text) => ({
    'documentary/index.md': `<details><summary>More</summary>Less</details>\n\n${prose}\n\n${text}`,
  })
  const { page, write } = await previewing(t, pageWith('First.'))
  await page.getByText('More').click()
  await page.evaluate(() => scrollTo(0, 3000))
  write(pageWith('%EXAMPLE: <b>missing.js%'))
  t.regex(await page.locator('aside .error').innerText(), /^1 error.*documentary\/index\.md:403:.*<b>missing\.js/s)
  t.true(await page.getByText('First.').isVisible())
  write(pageWith('Second.'))
  await page.getByText('Second.').waitFor()
  t.is(await page.locator('aside details').count(), 0)
  t.deepEqual(await page.evaluate(() => [scrollY, document.querySelector('details').open]), [3000, true])
})

test('warnings come after the page, and the bar links to them', async (t) => {
  const links = Array.from({ length: 60 }, (_, index) => `[Link](#nowhere-${index})`).join('\n\n')
  const { page } = await previewing(t, { 'documentary/index.md': links })
  const [main, aside] = [await page.locator('main').boundingBox(), await page.locator('aside').boundingBox()]
  t.true(aside.y >= main.y + main.height)
  await page.locator('nav').getByText('60 warnings').click()
  t.is(await page.locator('aside:target').count(), 1)
})

test("links lead to the wiki's pages and their anchors, and a page written by hand is live too", async (t) => {
  const { page, write, url } = await previewing(t, {
    ...manifest({ typtych: { documentary: [{ source: 'wiki', wiki: 'wiki.git' }] } }),
    'README.md': '[Go](../../wiki/Deep-End#the-end)',
    'wiki/Deep-End.md': '## The end',
  })
  write({ 'README.md': '[Dive](../../wiki/Deep-End#the-end)' })
  await page.getByText('Dive').click()
  t.is(await page.locator('h2:has(:target)').innerText(), 'The end')
  t.is(page.url(), `${url}wiki/Deep-End#the-end`)
})

test('no script runs from a page, from one that got past the sanitiser, or from an SVG', async (t) => {
  const mark = "document.documentElement.setAttribute('data-ran', '')"
  const { page, url } = await previewing(t, {
    'README.md': `<script>${mark}</script>\n\n<img src="none.png" onerror="${mark}"> <a href="javascript:${mark}">Go</a>`,
    'a.svg': `<svg xmlns="http://www.w3.org/2000/svg" onload="${mark}"><script>${mark}</script></svg>`,
  })
  await page.getByText('Go', { exact: true }).click()
  await t.throwsAsync(page.addScriptTag({ content: mark }), { message: /Content Security Policy/ })
  t.is(await page.locator('[data-ran]').count(), 0)
  await page.goto(`${url}a.svg`)
  t.regex(await page.content(), /^<svg(?![^>]* data-ran=)/)
})
