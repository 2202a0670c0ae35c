import test from 'ava'
import { generate, linkDependencies, SHELF } from '../../support/arguments.js'
import { closure, tsc } from '../../support/compilers.js'
import { project } from '../../support/project.js'

const STRICT = SHELF.replace('<arguments', '<arguments strict')
const STRICTEST = [
  '--strict',
  '--noUncheckedIndexedAccess',
  '--exactOptionalPropertyTypes',
  '--noUnusedLocals',
  '--erasableSyntaxOnly',
]

for (const version of [5, 7]) {
  test(`TypeScript ${version} gets exact types, without Node.js's own`, async (t) => {
    const p = project(t, {
      'use.mts': `import * as args from './args.mjs'
        type Is<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false
        export const exact: [
          Is<typeof args._format, 'json' | 'text' | 'plain text'>,
          Is<typeof args._count, number | undefined>,
          Is<typeof args._tag, string[] | 'main' | 'mirror' | undefined>,
          Is<typeof args.command, 'add' | 'db:dump' | 'remote' | 'remote add' | undefined>,
          Is<typeof args.usage, string>,
          Is<ReturnType<typeof args.parseArgs>['no-cache'], boolean | undefined>,
        ] = [true, true, true, true, true, true]
        export const wrong = args._format === 'xml'`,
    })
    await generate(p, STRICT, { output: 'args.mts' })
    await generate(p, '<arguments/>', { output: 'empty.ts' })
    const errors = tsc(version, p.dir, [...STRICTEST, 'use.mts', 'empty.ts'])
    t.deepEqual(
      errors.map((error) => error.replace(/,\d+\): error (\w+).*/, ') $1')),
      ['use.mts(11) TS2367'],
    )
  })
}

test('the yargs parser is typed too', async (t) => {
  const p = project(t)
  linkDependencies(p)
  await generate(p, STRICT, { target: 'yargs', output: 'args.mts' })
  t.deepEqual(tsc(7, p.dir, ['--strict', 'args.mts'], { node: true }), [])
})

test('a parser with every feature survives an advanced Closure build', async (t) => {
  const p = project(t, {
    'externs.js': '/** @externs */ var process = { argv: [], env: {}, stderr: { write(s) {} }, exit(n) {} }',
    'main.js': `import { _argv, _count, _format, _item, _tag, command, usage } from './args.js'
      console.log(JSON.stringify([command, _item, _count, _tag, _format, _argv, usage.split('\\n')[0]]))`,
  })
  await generate(p, STRICT, { output: 'args.js' })
  const build = closure(p.dir, '-O ADVANCED --externs externs.js args.js main.js --js_output_file out.cjs'.split(' '))
  t.like(build, { status: 0, stderr: '' })
  const { stdout } = p.node('out.cjs add pen small -vt a -- b'.split(' '), { SHELF_FORMAT: 'json' })
  t.deepEqual(JSON.parse(stdout), ['add', 'pen', 1, ['a'], 'json', ['b'], 'Adds an item.'])
  t.regex(p.node(['out.cjs', '--formt']).stderr, /Did you mean "--format"/)
})
