export const TYPES = `<types ns="_shelf">
  <record name="Config" desc="How a shelf is set up.">
    <prop number name="limit" default="20">How many items fit.</prop>
    <prop type="!Array<?string>" name="tags" opt>Labels & such.</prop>
  </record>
</types>
`

export const ARGUMENTS = `<arguments program="shelf">
  <arg number name="max-size" short="n">The largest size.</arg>
  <command name="stock" desc="Fills the shelf."><arg boolean name="all">Everything.</arg></command>
</arguments>
`

/** A package that builds by convention, with an example that imports the generated parser. */
export const SHELF = {
  'package.json': '{ "name": "shelf", "type": "module" }\n',
  'types/index.xml': TYPES,
  'types/arguments.xml': ARGUMENTS,
  'types/index.js': 'export {}\n/* typal types/index.xml */\n',
  'src/cli.js': "import { usage } from './get-args.js'\nconsole.log(usage)\n",
  'documentary/index.md': '# Shelf\n\n<typedef>types/index.xml</typedef>\n\n%FORK src/cli.js%\n',
}

export const manifest = (fields) => ({ 'package.json': `${JSON.stringify({ name: 'shelf', ...fields }, null, 2)}\n` })
