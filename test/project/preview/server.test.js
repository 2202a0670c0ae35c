import fs from 'node:fs'
import http from 'node:http'
import test from 'ava'
import { startPreview } from '#src/project/preview/server.js'
import { project } from '../../support/project.js'

async function serving(t, files) {
  const p = project(t, files)
  const preview = await startPreview(p.at('site'), 0)
  t.teardown(preview.close)
  /** Sends the path as it is, where `fetch` would tidy it. */
  const get = (path, options) =>
    new Promise((resolve, reject) => {
      const request = http.request(preview.url, { path, ...options }, async (response) => {
        resolve({ status: response.statusCode, headers: response.headers, body: (await response.toArray()).join('') })
      })
      request.on('error', reject).end()
    })
  return { ...p, ...preview, get }
}

test('pages and images are served at their paths in the project', async (t) => {
  const { get, url } = await serving(t, {
    'site/README.md': '# Shelf',
    'site/docs/README.md': '# Docs',
    'site/docs/é b.md': Buffer.from('\uFEFF# Wide', 'utf16le'),
    'site/.documentary/section-breaks/0.svg': '<svg/>',
  })
  t.regex(url, /^http:\/\/127\.0\.0\.1:\d+\/$/)
  t.regex((await get('/')).body, /Shelf<\/h1>/)
  t.regex((await get('/docs/%C3%A9%20b.md')).body, /Wide<\/h1>/)
  t.is((await get('/docs')).headers.location, './docs/')
  t.like(await get('/.documentary/section-breaks/0.svg?sanitize=true'), {
    body: '<svg/>',
    headers: { 'content-type': 'image/svg+xml' },
  })
})

test('nothing hidden, outside the project or of another kind is served, through links either', async (t) => {
  const secrets = ['outside.md', 'site-2/a.md', 'site/.env', 'site/.git/a.md', 'site/.notes.md', 'site/key.pem']
  const { get, at } = await serving(t, Object.fromEntries(secrets.map((file) => [file, 'SECRET'])))
  const links = { 'out.md': '../outside.md', 'env.png': '.env', 'key.md': 'key.pem', up: '..', git: '.git' }
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, at(`site/${link}`))
  const direct = ['/.env', '/.git/a.md', '/.notes.md', '/key.pem', '/.documentary/../.notes.md', '/.env%00.md']
  const outside = [
    '/../outside.md',
    '/%2e%2e%2foutside.md',
    '/..\\outside.md',
    '/../site-2/a.md',
    `/${at('outside.md')}`,
  ]
  const linked = ['/out.md', '/env.png', '/key.md', '/up/outside.md', '/git/a.md']
  for (const path of [...direct, ...outside, ...linked]) {
    const { status, body } = await get(path)
    t.deepEqual({ path, status, leaks: body.includes('SECRET') }, { path, status: 404, leaks: false })
  }
})

test('a request under another name, of another method or with a broken path is refused', async (t) => {
  const { get } = await serving(t, { 'site/README.md': '# Shelf' })
  for (const host of ['example.test', 'localhost.example.test', '127.0.0.1.example.test:80']) {
    t.is((await get('/', { headers: { host } })).status, 403)
  }
  t.is((await get('/', { method: 'POST' })).status, 405)
  t.is((await get('/%E0%A4%A')).status, 400)
  t.is((await get('/', { headers: { host: 'localhost:9000' } })).status, 200)
})

test('wiki pages are found as on GitHub, with their footer, and only generated ones outside the project', async (t) => {
  const { get, update } = await serving(t, { 'site/README.md': '', 'site.wiki/Private.md': 'SECRET' })
  const pages = { Home: 'Welcome', 'Form Data': 'Uploads', _Footer: 'Farewell' }
  const outputs = Object.entries(pages).map(([name, text]) => ({ path: `../site.wiki/${name}.md`, text }))
  update({ outputs, diagnostics: [] }, '../site.wiki')
  t.is((await get('/wiki')).headers.location, './wiki/')
  t.regex((await get('/wiki/')).body, /Welcome.*Farewell/s)
  t.regex((await get('/wiki/form-data')).body, /Uploads/)
  t.regex((await get('/')).body, /<a href="\/wiki\/Form-Data">Wiki: Form Data<\/a>/)
  t.is((await get('/wiki/Private')).status, 404)
})

test('a port that is asked for and taken is an error, and otherwise another is found', async (t) => {
  const { url, dir } = await serving(t, {})
  await t.throwsAsync(startPreview(dir, Number(new URL(url).port)), { message: /port \d+: it is in use/ })
  const both = [await startPreview(dir), await startPreview(dir)]
  for (const { close } of both) close()
  t.not(both[0].url, both[1].url)
})
