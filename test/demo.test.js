import fs from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { project, ROOT } from './support/project.js'

const GENERATED = ['src/index.js', 'src/get-args.js', 'README.md']
const committed = (file) => fs.readFileSync(path.join(ROOT, 'example', file), 'utf8')

test('the demo makes the files that are committed, and names them', (t) => {
  const folder = project(t)
  const isSource = (file) => !['.documentary', 'get-args.js', 'README.md'].includes(path.basename(file))
  fs.cpSync(path.join(ROOT, 'example'), folder.at('example'), { recursive: true, filter: isSource })
  folder.write({ 'example/src/index.js': committed('src/index.js').replace(/(?<=\/\* typal .*\n)[\s\S]*/, '') })
  const { status, stdout, stderr } = folder.node([path.join(ROOT, 'scripts/demo.js'), 'example'])
  t.deepEqual({ status, stderr }, { status: 0, stderr: '' })
  for (const file of GENERATED) {
    t.is(folder.read(`example/${file}`), committed(file), `example/${file} is stale: run npm start`)
    t.true(stdout.includes(`example/${file} (written)`))
  }
})

test("the demo's parser prints modern help, even for a line that is wrong", (t) => {
  const { status, stdout } = project(t).node([path.join(ROOT, 'example/src/cli.js'), '--help', '--unknown'])
  t.is(status, 0)
  t.regex(stdout, /^Usage: skim \[options\] <files\.\.\.>\n/)
})
