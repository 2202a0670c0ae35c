import fs from 'node:fs'
import path from 'node:path'
import vm from 'node:vm'
import test from 'ava'
import { bytecodeOf, saveBytecode } from '#src/source/bytecode.js'
import { project, ROOT } from '../support/project.js'

test('bytecode serves only the source and the release of Node.js that it was made from', (t) => {
  const p = project(t, { 'a.js': '1 + 1' })
  const found = (source) => bytecodeOf(p.at('a.js'), Buffer.from(source))?.toString()
  t.is(found('1 + 1'), undefined)
  saveBytecode(p.at('a.js'), Buffer.from('compiled'))
  t.is(found('1 + 1'), 'compiled')
  t.is(found('1 + 2'), undefined)
  t.is(found('1'), undefined)
  p.write({ 'a.js.bytecode': p.read('a.js.bytecode').replace(/^v\d\d/m, 'v10') })
  t.is(found('1 + 1'), undefined)
})

test('V8 accepts the bytecode of every bundle', (t) => {
  const folder = path.join(ROOT, 'dist/bundles')
  for (const name of fs.readdirSync(folder).filter((file) => file.endsWith('.js'))) {
    const filename = path.join(folder, name)
    const source = fs.readFileSync(filename)
    const script = new vm.Script(source.toString('latin1'), { filename, cachedData: bytecodeOf(filename, source) })
    t.false(script.cachedDataRejected, name)
  }
})

test('a command works when V8 refuses its bytecode', (t) => {
  const p = project(t, { 'a.xml': '<types><type name="Size" type="number"/></types>' })
  const { stdout } = p.node(['--no-opt', path.join(ROOT, 'dist/typal.cjs'), 'a.xml', '--dts'])
  t.regex(stdout, /type Size = number/)
})
