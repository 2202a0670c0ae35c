import test from 'ava'
import { DEPOT, generate, linkDependencies, SHELF } from '../../support/arguments.js'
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
      'narrow.mts': `import { parseArgs } from './pure.mjs'
        import { _config, _jobs, _verbose } from './depot.js'
        export const values: [string | false | undefined, number, number] = [_config, _jobs, _verbose]
        const args = parseArgs()
        export const own: ('red' | 'blue')[] | undefined = args._command === 'copy' ? args.tag.slice(args.target.length) : undefined
        export const foreign = args._command === 'list' && args.target
        export const negated: string | undefined = _config`,
    })
    await generate(p, STRICT, { output: 'args.mts' })
    await generate(p, '<arguments/>', { output: 'empty.ts' })
    await generate(p, DEPOT.replace('Moves', 'Déplace'), { output: 'pure.mts', pure: true, style: 'modern' })
    await generate(p, DEPOT, { output: 'depot.ts' })
    await generate(p, '<arguments><arg negatable hidden name="a"/></arguments>', { output: 'few.ts', style: 'modern' })
    const errors = tsc(version, p.dir, [...STRICTEST, 'use.mts', 'narrow.mts', 'empty.ts', 'few.ts'])
    t.deepEqual(errors.map((error) => error.replace(/,\d+\): error (\w+).*/, ') $1')).sort(), [
      'narrow.mts(6) TS2339',
      'narrow.mts(7) TS2322',
      'use.mts(11) TS2367',
    ])
  })
}

test('the yargs parser is typed too', async (t) => {
  const p = project(t)
  linkDependencies(p)
  await generate(p, STRICT, { target: 'yargs', output: 'args.mts' })
  await generate(p, DEPOT, { target: 'yargs', output: 'depot.mts' })
  t.deepEqual(tsc(7, p.dir, ['--strict', 'args.mts', 'depot.mts'], { node: true }), [])
})

test('a parser with every feature survives an advanced Closure build', async (t) => {
  const p = project(t, {
    'externs.js': '/** @externs */ var process = { argv: [], env: {}, stderr: { write(s) {} }, exit(n) {} }',
    'main.js': `import { _argv, _count, _format, _item, _tag, command, usage } from './args.js'
      console.log(JSON.stringify([command, _item, _count, _tag, _format, _argv, usage.split('\\n')[0]]))`,
    'depot.js': `import { _color, _quiet, _sources, _tag, _verbose, command } from './depot-args.js'
      console.log(JSON.stringify([command, _sources, _tag, _color, _verbose, _quiet]))`,
    'package.json': '{ "version": "4.5.6" }',
  })
  await generate(p, STRICT, { output: 'args.js' })
  const build = closure(p.dir, '-O ADVANCED --externs externs.js args.js main.js --js_output_file out.cjs'.split(' '))
  t.like(build, { status: 0, stderr: '' })
  const { stdout } = p.node('out.cjs add pen small -vt a -- b'.split(' '), { SHELF_FORMAT: 'json' })
  t.deepEqual(JSON.parse(stdout), ['add', 'pen', 1, ['a'], 'json', ['b'], 'Adds an item.'])
  t.regex(p.node(['out.cjs', '--formt']).stderr, /Did you mean "--format"/)

  await generate(p, DEPOT.replace('Moves', 'Déplace'), { output: 'depot-args.js', style: 'modern' })
  const flags = '-O ADVANCED --externs externs.js depot-args.js depot.js --js_output_file depot.cjs'
  t.like(closure(p.dir, flags.split(' ')), { status: 0, stderr: '' })
  const depot = (line) => p.node(['depot.cjs', ...line.split(' ')]).stdout
  t.is(depot('cp a b c -vv -t red,blue --no-colour --json'), '["copy",["a","b"],["red","blue"],false,2,true]\n')
  t.regex(depot('-h'), /^Usage: depot .*Déplace/s)
  t.is(depot('--version'), '4.5.6\n')
})
