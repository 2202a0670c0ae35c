import fs from 'node:fs'
import test from 'ava'
import esbuild from 'esbuild'
import { LineCoverage } from '../../scripts/line-coverage.js'
import { project } from '../support/project.js'

test('a line counts once any process has run it, in any bundle', async (t) => {
  const p = project(t, {
    'src/sign.ts': `// A comment has no code.
export function sign(number: number): string {
  if (number > 0) {
    return 'plus'
  }
  if (number < 0) {
    return 'minus'
  }
  return 'none'
}`,
    'src/main.ts': "import { sign } from './sign.js'\nconsole.log(sign(Number(process.argv[2])))",
  })
  const coverage = new LineCoverage(p.dir)
  for (const [folder, number] of Object.entries({ dist: '1', build: '0' })) {
    const outfile = p.at(`${folder}/main.js`)
    await esbuild.build({ entryPoints: [p.at('src/main.ts')], bundle: true, sourcemap: 'external', outfile })
    p.node([outfile, number], { NODE_V8_COVERAGE: p.at('reports') })
  }
  for (const name of fs.readdirSync(p.at('reports'))) coverage.add(JSON.parse(p.read(`reports/${name}`)).result)
  t.deepEqual(
    coverage.files().map(({ file, missed }) => [file, missed]),
    [
      ['src/sign.ts', [7, 8]],
      ['src/main.ts', []],
    ],
  )
})
