// A new import can draw a large part of the build into every run, and nothing else would show it.
import test from 'ava'
import { project, scriptOf } from '../support/project.js'

/** Prints the name of each bundle that is loaded. */
const SPY = `const vm = require('node:vm')
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options)
    console.log(require('node:path').parse(options.filename).name)
  }
}`

function loader(t, files) {
  const p = project(t, { 'spy.cjs': SPY, 'types.xml': '<types><type name="A" type="string"/></types>', ...files })
  return (command, ...args) => {
    const { stdout, stderr, status } = p.node(['--require', './spy.cjs', scriptOf(command), ...args])
    t.is(status, 0, stderr)
    return stdout.trim().split('\n').sort()
  }
}

test('typal loads no code for pages', (t) => {
  const bundlesOf = loader(t, { 'a.js': '/* typal types.xml */\n' })
  t.deepEqual(bundlesOf('typal', 'a.js'), ['core', 'jsdoc', 'schemas', 'typal'])
})

for (const style of ['classic', 'modern']) {
  test(`a rebuild in the ${style} style that finds all in the cache loads no parser, reader or printer`, (t) => {
    const bundlesOf = loader(t, {
      'a.md': '# A\n\n%TOC%\n\n<typedef>types.xml</typedef>\n\n<api>api.ts</api>\n\n%EXAMPLE: e.js%\n%FORK e.js%',
      'api.ts': 'export const a: number = 1',
      'e.js': 'console.log(1)',
    })
    const build = () => bundlesOf('documentary', 'a.md', '-o', 'b.md', '--style', style)
    t.true(build().includes('schemas'))
    t.deepEqual(build(), ['core', 'documentary', 'pages'])
  })
}
