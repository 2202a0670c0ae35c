import fs from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { REFERENCE, TARBALL } from './support/places.js'
import { successful } from './support/programs.js'
import { MAIN_JOB, SAMPLE } from './support/sample.js'
import { checkMainJob, countRuns, newFolder, runMainJob, User } from './support/user.js'
import { despiteFailedStart, startWindows, stopWindows, WindowsUser } from './support/wine.js'

let install

test.before(() => {
  startWindows()
  install = new User(newFolder())
  install.succeed('npm', ['install', '--save-dev', '--ignore-scripts', '--os=win32', '--cpu=x64', TARBALL])
})
test.after.always(stopWindows)

const onWindows = (title, body) => test.serial(title, despiteFailedStart(body))
const newUser = (files = SAMPLE) => new WindowsUser({ files }).copyInstall(install.dir)
const reference = (file) => fs.readFileSync(path.join(REFERENCE, file), 'utf8')
const MANIFEST = { 'package.json': '{ "name": "sample", "version": "1.0.0", "type": "module" }\n' }

onWindows('Windows runs the main job', (t) => {
  checkMainJob(t, newUser())
})

onWindows('Windows finds nothing stale in a checkout with CRLF line ends', (t) => {
  const built = Object.keys(MAIN_JOB).map((file) => [file, reference(file)])
  const files = [...Object.entries(SAMPLE), ...built].map(([file, text]) => [file, text.replaceAll('\n', '\r\n')])
  const user = newUser(Object.fromEntries(files))
  runMainJob(user)
  for (const [file, text] of built) t.is(user.read(file), text.replaceAll('\n', '\r\n'), file)
})

onWindows('Windows runs init, check and build', (t) => {
  const [user, onLinux] = [newUser(MANIFEST), new User(newFolder(), { files: MANIFEST }).copyInstall()]
  t.is(user.output('typtych init'), onLinux.output('typtych init'))
  t.is(user.read('README.md'), onLinux.read('README.md'))
  user.output('typtych check')
  user.write({ 'documentary/more.md': 'One more line.\n' })
  t.is(user.run('typtych check').status, 1)
  user.output('typtych build')
  t.regex(user.read('README.md'), /One more line/)
})

onWindows('Windows takes backslashes, drive letters and patterns in arguments', (t) => {
  const user = newUser()
  user.output('typal .\\types\\index.js')
  t.is(user.read('types/index.js'), reference('types/index.js'))
  user.output('documentary pages\\api.md -o .\\API.md')
  t.is(user.read('API.md'), reference('API.md'))
  const absolute = `${user.windowsDir.replace('C:', 'c:')}\\types\\index.xml`
  for (const source of ['types\\index.xml', absolute, 'types/*.xml', 'types\\*.xml']) {
    const args = ['node_modules/typtych/dist/typal.cjs', source, '--dts', '-o', '-']
    t.is(successful(user.node(args), source).stdout, reference('types/index.d.ts'), source)
  }
})

onWindows('Windows calls the library', (t) => {
  const user = newUser()
  user.write({
    'page.md': '<Wait time="1000" />\n\n%FORK example/typeless.ts%\n',
    'call.mjs': `import { runDocumentary } from 'typtych'
      const { outputs, diagnostics } = await runDocumentary({ source: 'page.md', output: 'out\\\\page.md' })
      console.log(JSON.stringify({ outputs, diagnostics }))`,
  })
  const { outputs, diagnostics } = JSON.parse(successful(user.node(['call.mjs']), 'call.mjs').stdout)
  t.deepEqual(diagnostics, [])
  t.is(outputs[0].text, '<kbd>1s\\.</kbd>\n\n```\n3s\n```\n')
})

onWindows('Windows runs an example again when a variable changes, in whatever case it is spelled', (t) => {
  const user = newUser({
    ...MANIFEST,
    'e.js': 'console.log(process.env.greeting)',
    'page.md': '%FORK e.js%\n\n<fork env="greeting=given">e.js</fork>\n',
  })
  t.regex(user.output('documentary page.md', { GREETING: 'one' }), /one.*given/s)
  t.regex(user.output('documentary page.md', { GREETING: 'two' }), /two.*given/s)
  t.is(countRuns(user.output('documentary page.md -d', { GREETING: 'two' })).started, 0)
})

onWindows('Windows runs a shell line in cmd.exe', (t) => {
  const user = newUser({ ...MANIFEST, 'page.md': '<shell noconsole>echo %OS%&& echo two</shell>\n' })
  t.is(user.run('documentary page.md').stdout, '```sh\nWindows_NT\ntwo\n```\n')
})

// wine's taskkill has no /t, so these take the way that is left when it fails.
for (const [end, lastLine, errors] of [
  ['a timeout', 'setInterval(() => {}, 1000)', 1],
  ['an exit', 'process.exit()', 0],
]) {
  onWindows(`Windows ends an example's children after ${end}`, (t) => {
    const user = newUser({
      ...MANIFEST,
      'page.md': '<fork timeout="10">family.cjs</fork>\n',
      'family.cjs': `const { spawn } = require('child_process')
        const idle = ['-e', 'setInterval(() => {}, 1000)']
        const children = [true, false].map((detached) => spawn(process.execPath, idle, { detached }))
        require('fs').writeFileSync('ids.json', JSON.stringify([process.pid, ...children.map(({ pid }) => pid)]))
        ${lastLine}`,
      // The build is still alive when it looks, as Windows would end some of them with it.
      'survivors.mjs': `import fs from 'node:fs'
        import { setTimeout } from 'node:timers/promises'
        import { runDocumentary } from 'typtych'
        const { diagnostics } = await runDocumentary({ source: 'page.md' })
        const ids = JSON.parse(fs.readFileSync('ids.json'))
        const isAlive = (id) => { try { return process.kill(id, 0) } catch { return false } }
        for (let tries = 0; tries < 50 && ids.some(isAlive); tries++) await setTimeout(100)
        console.log(JSON.stringify({ errors: diagnostics.length, alive: ids.map(isAlive) }))`,
    })
    const { stdout } = successful(user.node(['survivors.mjs']), 'survivors.mjs')
    t.deepEqual(JSON.parse(stdout), { errors, alive: [false, false, false] })
  })
}
