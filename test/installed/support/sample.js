// A package that uses all three tools, with an example of each kind that the loader treats differently.

/** Each example, with the marker that shows it. */
const EXAMPLES = {
  'commonjs.cjs': [
    'FORK',
    `const ms = require('ms')
const { readFileSync } = require('node:fs')
console.log(ms(60000), readFileSync('example/greeting.txt', 'utf8').trim(), require.main === module)`,
  ],
  'module.mjs': [
    'FORK',
    `import escape from 'escape-string-regexp'
import ms from 'ms'
import { _times } from '../src/get-args.mjs'
console.log(escape('1+1'), ms(1000), await Promise.resolve(_times))`,
  ],
  'dynamic.cjs': ['FORK', "import('escape-string-regexp').then((module) => console.log(module.default('2*2')))"],
  'mixed.js': [
    'FORK',
    `import ms from 'ms'
import shout from '../src/shout'
const { basename } = require('path')
console.log(shout(basename(__filename)), ms('1s'))`,
  ],
  'typeless.ts': [
    'FORK',
    `import ms from 'ms'
import { Size, double } from '../src/sizes'
const twice: number = double(Size.Large)
console.log(ms(twice))`,
  ],
  'esm/typed.ts': [
    'FORK',
    `import escape from 'escape-string-regexp'
import ms from 'ms'
import { half } from './half.js'
const result: number = await Promise.resolve(half(4000))
console.log(escape(ms(result) + '?'), import.meta.url.endsWith('/esm/typed.ts'))`,
  ],
  'element.jsx': [
    'FORK',
    `const element = <b title="bold">text</b>
console.log(element.type, element.props)`,
  ],
  'child.cjs': [
    'FORK',
    `const { execFileSync } = require('node:child_process')
process.stdout.write(execFileSync(process.execPath, [require.resolve('./commonjs.cjs')]))`,
  ],
  'runtime.cjs': ['FORK', "console.log('bun' in process.versions || 'deno' in process.versions ? 'other' : 'Node.js')"],
  'printed.cjs': ['/FORK', "function fail() {\n  return new Error('printed')\n}\nconsole.log(fail().stack)"],
  'printed.mjs': ['/FORK', "function fail() {\n  return new Error('printed')\n}\nconsole.log(fail())"],
  'printed.ts': [
    '/FORK',
    "type E = Error\nfunction fail(): E {\n  return new Error('printed')\n}\nconsole.log(fail())",
  ],
  'uncaught.cjs': ['/FORKERR', "function fail() {\n  throw new Error('uncaught')\n}\nfail()"],
  'uncaught.mjs': ['/FORKERR', "function fail() {\n  throw new Error('uncaught')\n}\nfail()"],
  'esm/uncaught.ts': ['/FORKERR', "type N = never\nfunction fail(): N {\n  throw new Error('uncaught')\n}\nfail()"],
  'inside-fs.cjs': [
    '/FORK',
    `try {
  require('node:fs').readFileSync('absent.txt')
} catch (error) {
  console.log(error.stack)
}`,
  ],
}

export const EXAMPLE_COUNT = Object.keys(EXAMPLES).length

const sections = Object.entries(EXAMPLES).map(([file, [marker]]) => {
  // A failure is cached only if its status is expected.
  const fork = marker === '/FORKERR' ? `<fork stderr relative exit="1">example/${file}</fork>` : undefined
  return `## ${file}\n\n${fork ?? `%${marker} example/${file}%`}\n`
})

export const SAMPLE = {
  'package.json': JSON.stringify({
    name: 'sample',
    version: '1.0.0',
    dependencies: { 'escape-string-regexp': '5.0.0', ms: '2.1.3' },
  }),
  'types/index.xml': `<types>
  <type name="Options" desc="How to greet.">
    <prop number name="times" default="1">How often.</prop>
  </type>
</types>
`,
  'types/index.js': 'export {}\n\n/* typal types/index.xml */\n',
  'arguments.xml': `<arguments>
  <arg number name="times" short="t" default="2">How often to greet.</arg>
</arguments>
`,
  'src/shout.js': 'export default (text) => text.toUpperCase()\n',
  'src/sizes.ts': 'export enum Size {\n  Large = 1500,\n}\nexport const double = (size: Size): number => size * 2\n',
  'example/greeting.txt': 'héllo\n',
  'example/esm/package.json': '{ "type": "module" }\n',
  'example/esm/half.ts': 'export const half = (whole: number): number => whole / 2\n',
  ...Object.fromEntries(Object.entries(EXAMPLES).map(([file, [, text]]) => [`example/${file}`, `${text}\n`])),
  '.documentary/index.jsx': `import escape from 'escape-string-regexp'
import ms from 'ms'
export const Wait = ({ time }) => <kbd>{escape(ms(time) + '.')}</kbd>
`,
  'documentary/index.md': ['# Sample\n\nWait <Wait time="5000" />\n', ...sections].join('\n'),
  'pages/api.md': `# API

%TOC%

## Types

<typedef>types/index.xml</typedef>

## Flags

<argufy>arguments.xml</argufy>

## Example

%EXAMPLE: example/mixed.js%
`,
}

/** The commands of the main job, each with the file that it makes. */
export const MAIN_JOB = {
  'types/index.js': 'typal types/index.js',
  'types/index.d.ts': 'typal types/index.xml --dts -o types/index.d.ts',
  'src/get-args.mjs': 'argufy arguments.xml -o src/get-args.mjs',
  'API.md': 'documentary pages/api.md -o API.md',
  'README.md': 'documentary -o README.md -d',
}
