import test from 'ava'
import { project } from '../support/project.js'

const PAGE = { 'documentary/index.md': '# A\n\n## B\n' }

test('the page goes to standard output, or with -m to the README', (t) => {
  const folder = project(t, PAGE)
  t.like(folder.run('doc'), { status: 0, stdout: '# A\n\n## B\n', stderr: '' })
  t.regex(folder.run('doc -m', { NODE_DEBUG: 'doc' }).stderr, /Reading documentary\/index.md\nWrote README.md/)
  t.is(folder.read('README.md'), '# A\n\n## B\n')
})

test('-t prints only the contents', (t) => {
  t.is(project(t, PAGE).run('doc -t -h1').stdout, '- [A](#a)\n  * [B](#b)\n')
})

for (const [line, message] of [
  ['doc src/a.js -g', /Run: typal src\/a.js/],
  ['doc src/a.js -e types/a.xml', /Run: typal src\/a.js -m/],
  ['doc --in-place -m', /--in-place cannot go with/],
  ['doc a.md b.md', /more than one source/],
]) {
  test(`${line} exits 2 and says why`, (t) => {
    const { status, stderr } = project(t, PAGE).run(line)
    t.is(status, 2)
    t.regex(stderr, message)
  })
}
