import fs from 'node:fs'
import path from 'node:path'

/** Makes two changes to each bundle in a folder that shorten a command's start. Every line stays where it was. */
export function tightenBundles(folder) {
  for (const name of fs.readdirSync(folder).filter((file) => file.endsWith('.js'))) {
    const file = path.join(folder, name)
    fs.writeFileSync(file, asAscii(withAlikeWrappers(fs.readFileSync(file, 'utf8'))))
  }
}

/** esbuild wraps each module in an object with its path as the key, and V8 makes a new shape for every such object. */
function withAlikeWrappers(source) {
  return source.replace(/(= __(?:esm|commonJS)\(\{\n\s*(?:async )?)"[^"\n]+"\(/g, '$1load(')
}

/** esbuild leaves other characters in comments and patterns. ASCII is read several times as fast as UTF-8 is decoded. */
function asAscii(source) {
  return source.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
