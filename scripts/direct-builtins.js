/**
 * An esbuild plugin that turns imports of `node:` modules into `process.getBuiltinModule`. Both `import` and `require`
 * read every export of a built-in module, and so load its lazy parts, which costs a short process a tenth of its time.
 */
export const directBuiltins = {
  name: 'direct-builtins',
  setup(build) {
    // Each importer gets its own copy, because a shared one would become a chunk, and one more file to load.
    build.onResolve({ filter: /^node:/ }, ({ path, kind, importer }) => {
      if (kind !== 'import-statement') return undefined
      return { path, namespace: 'builtin', suffix: `?${importer.slice(process.cwd().length)}`, sideEffects: false }
    })
    build.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => {
      const names = Object.keys(process.getBuiltinModule(path))
      const variable = `${path.replace(/\W/g, '_')}_module`
      const lines = [
        `const ${variable} = process.getBuiltinModule('${path}')`,
        `export { ${variable} as default }`,
        ...names.map((name) => `export const ${name} = /* @__PURE__ */ Reflect.get(${variable}, '${name}')`),
      ]
      return { contents: lines.join('\n') }
    })
  },
}
