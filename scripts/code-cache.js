import fs from 'node:fs'
import v8 from 'node:v8'
import vm from 'node:vm'

/** V8's bytecode for every function of a script. */
export function compileEagerly(filename) {
  v8.setFlagsFromString('--no-lazy')
  const script = new vm.Script(fs.readFileSync(filename, 'utf8'), { filename })
  // V8 refuses bytecode that was saved under other flags than those in force.
  v8.setFlagsFromString('--lazy')
  return script.createCachedData()
}
