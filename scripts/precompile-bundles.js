import fs from 'node:fs'
import path from 'node:path'
import v8 from 'node:v8'
import vm from 'node:vm'

/** Saves V8's bytecode beside each bundle in a folder. */
export async function precompileBundles(folder) {
  // Not at the top, as the build has only now made this file.
  const { saveBytecode } = await import('#src/source/bytecode.js')
  for (const name of fs.readdirSync(folder).filter((file) => file.endsWith('.js'))) {
    const file = path.resolve(folder, name)
    const source = asAscii(withPlainWrappers(fs.readFileSync(file, 'utf8')))
    fs.writeFileSync(file, source)
    saveBytecode(file, compileEagerly(source, file))
  }
}

/** esbuild puts each module in an object under its path, and V8 makes a new shape for every such object. */
function withPlainWrappers(source) {
  return source.replace(/(=__(?:esm|commonJS)\(\{(?:async ?)?)"[^"]+"\(/g, '$1"load"(')
}

/** esbuild leaves other characters in regular expressions, and just one makes V8 hold the whole text at twice the size. */
function asAscii(source) {
  return source.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

function compileEagerly(source, filename) {
  v8.setFlagsFromString('--no-lazy')
  const script = new vm.Script(source, { filename })
  // V8 refuses bytecode that was saved under other flags than those in force.
  v8.setFlagsFromString('--lazy')
  return script.createCachedData()
}
