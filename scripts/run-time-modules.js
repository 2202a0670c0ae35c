import fs from 'node:fs/promises'
import path from 'node:path'

const IMPORT = /\b(?:import|export)\s+(?!type\s)(?:[\w$]+\s*,?\s*)?(?:\{([^}]*)\}\s*)?from\s*['"]([^'"]+)['"]/g

/**
 * An esbuild plugin that leaves modules out of a bundle, and gets each at the moment when its importer first runs.
 * `expressionFor` gives the code that does so for a module's name, or nothing for a module to bundle.
 */
export function runTimeModules(expressionFor) {
  return {
    name: 'run-time-modules',
    setup(build) {
      build.onResolve({ filter: /^[^./]/ }, async ({ path: name, kind, importer }) => {
        if (kind === 'require-call' || kind === 'entry-point' || !expressionFor(name)) return undefined
        const names = kind === 'import-statement' ? await importedNames(importer, name) : undefined
        // Each importer gets its own copy, because a shared one would become a chunk, and one more file to load.
        const owner = build.initialOptions.splitting ? path.relative('', importer).replaceAll(path.sep, '/') : ''
        const suffix = `?${owner}{${names ?? '*'}}`
        return { path: name, namespace: 'run-time', suffix, sideEffects: false, pluginData: names }
      })
      build.onLoad({ filter: /./, namespace: 'run-time' }, async ({ path: name, pluginData: names }) => ({
        contents: await standIn(name, expressionFor(name), names),
      }))
    },
  }
}

/** An `import` reads every export of a built-in module, and so loads its lazy parts: a tenth of a short run's time. */
export const builtIn = (name) => name.startsWith('node:') && `process.getBuiltinModule('${name}')`

/** The names that a file imports from a module, or nothing if it takes the whole module. */
async function importedNames(importer, name) {
  const text = await fs.readFile(importer, 'utf8')
  const statements = [...text.matchAll(IMPORT)].filter(([, , from]) => from === name)
  if (!statements.length || text.match(/\* as [\w$]+ from\s*\S+/g)?.some((line) => line.includes(name)))
    return undefined
  const names = statements.flatMap(([, list = '']) => list.split(',').map((item) => item.trim().split(/\s/)[0]))
  return [...new Set(names)].filter((item) => item && item !== 'default' && item !== 'type').sort()
}

/** The source of the module that stands in for one. It never asks the Node.js that builds what its own modules export. */
async function standIn(name, expression, names) {
  const isBuiltIn = name.startsWith('node:')
  if (isBuiltIn && !names) return `module.exports = ${expression}`
  const exported = names ?? Object.keys(await import(name)).filter((key) => /^(?!default$)\w+$/.test(key))
  const variable = `${name.replace(/\W/g, '_')}_module`
  return [
    `const ${variable} = ${expression}`,
    `export default ${isBuiltIn ? variable : `${variable}.default`}`,
    ...exported.map((key) => `export const ${key} = /* @__PURE__ */ Reflect.get(${variable}, '${key}')`),
  ].join('\n')
}
