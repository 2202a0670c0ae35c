import fs from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { SCRATCH } from './support/places.js'
import { download, withNode } from './support/programs.js'
import { EXAMPLE_COUNT, MAIN_JOB } from './support/sample.js'
import { checkMainJob, countRuns, newFolder, User } from './support/user.js'

const RUNTIMES = {
  Bun: {
    program: () => download('@oven/bun-linux-x64-baseline@1', 'bin/bun'),
    // `--bun` also puts a `node` on the PATH that is really Bun.
    args: (command) => ['--bun', 'run', command],
    env: { DO_NOT_TRACK: '1', BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0' },
  },
  Deno: {
    program: () => download('@deno/linux-x64-glibc@2', 'deno'),
    args: (command) => ['run', '--allow-all', `node_modules/typtych/dist/${command}.cjs`],
    env: { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: path.join(SCRATCH, 'deno') },
  },
}

for (const [name, { program, args, env }] of Object.entries(RUNTIMES)) {
  const newUser = () => {
    const user = new User(newFolder(), { env }).copyInstall()
    user.launcher = (command) => [program(), ...args(command)]
    return user
  }

  test.serial(`${name} runs the main job, and Node.js its examples`, (t) => {
    const user = newUser()
    checkMainJob(t, user)
    const anotherRelease = withNode(process.versions.node.startsWith('24.') ? '22' : '24')
    t.is(countRuns(user.output(MAIN_JOB['README.md'], anotherRelease)).started, EXAMPLE_COUNT)
  })

  test.serial(`${name} without Node.js says that examples need it, and builds the rest`, (t) => {
    const user = newUser()
    user.env = { ...env, PATH: fs.mkdtempSync(path.join(SCRATCH, 'empty-')) }
    user.write({ 'one.md': '%FORK example/commonjs.cjs%\n', 'shell.md': '<shell>echo hello</shell>\n' })
    user.output(MAIN_JOB['API.md'])
    t.regex(user.output('documentary shell.md'), /^hello$/m)
    const { status, stderr } = user.run('documentary one.md -o one.out.md')
    t.is(status, 1)
    t.regex(stderr, /^one\.md:1:1.* Examples need Node\.js/m)
  })
}
