import fs from 'node:fs/promises'
import Handlebars from 'handlebars'

/** An esbuild plugin that turns each `.hbs` import into a precompiled template, so that no run compiles one. */
export const precompileTemplates = {
  name: 'precompile-templates',
  setup(build) {
    build.onLoad({ filter: /\.hbs$/ }, async ({ path }) => {
      const spec = Handlebars.precompile(await fs.readFile(path, 'utf8'), { noEscape: true, preventIndent: true })
      return { contents: `export default ${spec}` }
    })
  },
}
