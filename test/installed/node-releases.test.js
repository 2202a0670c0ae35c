import fs from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { AVA, ROOT } from './support/places.js'
import { run, withNode } from './support/programs.js'
import { checkMainJob, newFolder, User } from './support/user.js'

const { engines } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'))
/** The first release of each range in `engines`. */
const OLDEST = engines.node.match(/\d+(\.\d+)*/g).map((floor) => `${floor}.0.0`.split('.', 3).join('.'))

for (const release of [...OLDEST, '20', '22', '24']) {
  test.serial(`Node.js ${release} runs the main job`, (t) => {
    const user = new User(newFolder(), { env: withNode(release) }).copyInstall()
    t.true(`${user.succeed('node', ['--version']).trim()}.`.startsWith(`v${release}.`))
    checkMainJob(t, user)
  })
}

for (const release of ['22', '24']) {
  test.serial(`Node.js ${release} passes test/fork`, (t) => {
    const { status, stdout, stderr } = run('node', [AVA, 'test/fork'], { cwd: ROOT, env: withNode(release) })
    t.is(status, 0, stdout.replace(/^ *✔.*\n/gm, '') + stderr)
  })
}
