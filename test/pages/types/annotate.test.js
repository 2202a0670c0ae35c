import test from 'ava'
import { pageUrl, repositoryOf } from '#src/pages/repository.js'
import { buildPage } from '../../support/pages.js'

const SCHEMA = '<types ns="_box"><type name="Lid" desc="A lid."/><method name="shut"/></types>'
const MANIFEST = '{\r\n\t"files": ["a", "b"],\r\n\t"repository": "acme/box"\r\n}'

const annotated = (t, files, markdown = '%TYPEDEF a.xml%') =>
  buildPage(t, markdown, { 'a.xml': SCHEMA, 'package.json': MANIFEST, ...files }, { annotate: true, namespace: '_box' })

test('the links are published, and package.json gains one line', async (t) => {
  const { outputs } = await annotated(t)
  t.deepEqual(JSON.parse(outputs['typedefs.json']), {
    '_box.Lid': { link: 'https://github.com/acme/box#type-lid', description: 'A lid.' },
    '_box.shut': { link: 'https://github.com/acme/box#shut-void', description: '' },
  })
  t.is(outputs['package.json'], MANIFEST.replace('box"', 'box",\r\n\t"typedefs": "typedefs.json"'))
})

test('the file that package.json names keeps its other entries and its layout, and may be included', async (t) => {
  const files = {
    'package.json': '{ "repository": "acme/box", "typedefs": "docs/t.json" }',
    'docs/t.json': '{\n    "Old": {\n        "link": "l"\n    }\n}',
  }
  const { outputs } = await annotated(t, files, '<include-typedefs>docs/t.json</include-typedefs>\n\n%TYPEDEF a.xml%')
  t.deepEqual(Object.keys(outputs), ['README.md', 'docs/t.json'])
  t.true(outputs['docs/t.json'].startsWith('{\n    "Old": {\n        "link": "l"\n    },\n    "_box.Lid"'))
  t.true(outputs['docs/t.json'].endsWith('}'))
})

test('nothing is published from a page with an error, or without a repository', async (t) => {
  t.deepEqual((await annotated(t, {}, '%TYPEDEF a.xml%\n\n%TYPEDEF gone.xml%')).outputs, {})
  const { outputs, messages } = await annotated(t, { 'package.json': '{}' })
  t.deepEqual(Object.keys(outputs), ['README.md'])
  t.regex(messages.join(), /^package\.json:1:1 error: .*"repository"/)
})

test('every spelling of a repository gives its web address, without credentials', (t) => {
  const spellings = [
    'acme/box',
    'github:acme/box#main',
    'git@github.com:acme/box.git',
    'https://github.com/acme/box/',
    { url: 'git://github.com/acme/box.git' },
    { url: 'git+ssh://git@github.com:22/acme/box.git' },
    { url: 'git+https://me:secret@github.com/acme/box.git' },
  ]
  for (const repository of spellings) t.is(repositoryOf({ repository }).url, 'https://github.com/acme/box')
})

test('the port of an HTTPS address stays', (t) => {
  t.is(repositoryOf({ repository: 'git+https://git.example:8443/a/b.git' }).url, 'https://git.example:8443/a/b')
})

test('a page is at the root, in the wiki, or among the files', (t) => {
  const at = (repository, page) => pageUrl(repositoryOf({ repository }), page, false)
  t.is(at('a/b', { path: 'docs/my api.md' }), 'https://github.com/a/b/blob/HEAD/docs/my%20api.md')
  t.is(at({ url: 'a/b', directory: 'box' }, { path: 'README.md' }), 'https://github.com/a/b/blob/HEAD/box/README.md')
  t.is(at('a/b', { path: 'w/My Page.md', name: 'My Page' }), 'https://github.com/a/b/wiki/My%20Page')
  t.is(at('gitlab:a/b', { path: 'w/Home.md', name: 'Home' }), 'https://gitlab.com/a/b/-/wikis/Home')
})

test('the addresses are those that npm makes', (t) => {
  const at = (repository, path) => pageUrl(repositoryOf({ repository }), { path }, false)
  t.is(at('gitlab:group/sub/box', 'README.md'), 'https://gitlab.com/group/sub/box')
  t.is(at('bitbucket:a/b', 'api.md'), 'https://bitbucket.org/a/b/src/HEAD/api.md')
  t.is(at('a/b#next', 'README.md'), 'https://github.com/a/b/tree/next')
  t.is(at('https://github.com/a/b/tree/next', 'api.md'), 'https://github.com/a/b/blob/next/api.md')
  t.is(at('gist:11081aaa281', 'api.md'), 'https://gist.github.com/11081aaa281')
  t.is(at('git+http://git.example/a.git', 'README.md'), 'http://git.example/a')
})
