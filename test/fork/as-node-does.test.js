// Each program is run by Node.js alone and as an example, and must print the same and end in the same way.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import test from 'ava'
import { examples } from '../support/fork.js'
import { NODE_PROGRAMS } from '../support/node-programs.js'

const byNode = (p, file, env) =>
  new Promise((resolve) => {
    const options = { cwd: p.dir, env: { ...process.env, ...env } }
    execFile(process.execPath, [file], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    )
  })

for (const [title, { files, env = {}, links = {}, status = 0 }] of Object.entries(NODE_PROGRAMS)) {
  const entry = Object.keys(files).at(-1)
  const compare = async (t, more = {}) => {
    const p = examples(t, { ...files, ...more })
    for (const [link, target] of Object.entries(links)) fs.symlinkSync(p.at(target), p.at(link), 'junction')
    const expected = await byNode(p, entry, env)
    t.is(expected.status, status, expected.stderr)
    t.not(expected.stdout, '')
    const actual = await p.run(entry, { env })
    t.deepEqual([actual.status, actual.stdout], [expected.status, expected.stdout], actual.stderr)
  }
  test(title, (t) => compare(t))
  // An `import()` of a computed name turns the loader's hooks on, even if it is never called.
  if (entry.endsWith('.mjs')) {
    test(`${title}, with the hooks on`, (t) => compare(t, { [entry]: `${files[entry]}\n;(name) => import(name)` }))
  }
}
