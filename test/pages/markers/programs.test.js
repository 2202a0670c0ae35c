import test from 'ava'
import { buildPage, document } from '../../support/pages.js'
import { isInstalled, project } from '../../support/project.js'

const COUNTED = "require('fs').appendFileSync('runs', 'x')\n"
const CRASH = { 'e.js': 'console.log("before")\nthrow new Error("fell")' }

test('the streams of one run, each in its language, with indents and without blank lines around', async (t) => {
  const p = project(t, {
    'documentary/index.md': '%FORK-js example "a b"%\n\n<fork stderr lang="sh">example "a b"</fork>',
    'example/index.js': `${COUNTED}console.log('\\n  %s\\n', process.argv[2]); console.error('\`\`\`')`,
  })
  t.is((await document(p)).page, '```js\n  a b\n```\n\n````sh\n```\n````\n')
  t.is(p.read('runs'), 'x')
})

test('! on either marker of a run passes the cache by', async (t) => {
  const p = project(t, { 'documentary/index.md': '%FORK e%\n\n%!FORKERR e%', 'e.js': COUNTED })
  await document(p)
  await document(p)
  t.is(p.read('runs'), 'xx')
})

test('a cached fork runs again if an earlier program of the build changes what it reads', async (t) => {
  const p = project(t, {
    'documentary/index.md': '<shell>cp source data</shell>\n\n%FORK e%',
    source: 'first',
    data: 'first',
    'e.js': "console.log(require('fs').readFileSync('data', 'utf8'))",
  })
  await document(p, { jobs: 1 })
  p.write({ source: 'later' })
  t.regex((await document(p)).page, /later/)
})

test("./ is the page's folder, or else the working folder", async (t) => {
  const files = {
    'documentary/index.js': 'console.log(1)',
    'documentary/a.js': 'console.log(2)',
    'a.js': '',
    'b.js': 'console.log(3)',
  }
  const { page } = await buildPage(t, '%FORK ./%\n%FORK ./a%\n%FORK ./b%', files)
  t.is(page.replace(/\D/g, ''), '123')
})

test('env, relative and noprint', async (t) => {
  const files = { 'e.js': 'console.log(process.env.A, process.env.B, __filename)' }
  const { page } = await buildPage(t, `<fork relative env="A='x y' B=p=q">e</fork>\n\nEnd<fork noprint>e</fork>`, files)
  t.is(page, '```\nx y p=q e.js\n```\n\nEnd\n')
})

test('answers follow their prompts, and then the input closes', async (t) => {
  const ask = `const lines = require('readline').createInterface(process.stdin)
    lines.on('close', () => console.log('closed'))
    process.stdout.write('\\x1b[1mName\\x1b[0m? ')
    lines.once('line', (name) => {
      process.stderr.write('Sure > ')
      lines.once('line', (sure) => console.log(name, sure))
    })`
  const answers = '<answer regex="Name\\?">Ada L</answer>\n  <answer stderr regex="Sure >">y</answer>'
  const { page } = await buildPage(t, `<fork>\n  ${answers}\n  ask\n</fork>\n\n<fork stderr>${answers}ask</fork>`, {
    'ask.js': ask,
  })
  t.is(page, '```\nName? Ada L\nAda L y\nclosed\n```\n\n```\nSure > y\n```\n')
})

test('a crash that the page hides is an error that quotes it', async (t) => {
  const { page, messages } = await buildPage(t, 'Text\n\n%FORK e%', CRASH)
  t.is(page, undefined)
  t.regex(messages[0], /^documentary\/index\.md:3:1 error: e\.js exited with status 1:\n {4}e\.js:2\n.*Error: fell/s)
})

test('a failure that is shown, asserted or silent is none', async (t) => {
  const files = { ...CRASH, 'quiet.js': 'process.exit(2)' }
  const { messages } = await buildPage(t, '%FORK e%\n%FORKERR e%\n<fork exit="1">e 2</fork>\n%FORK quiet%', files)
  t.deepEqual(messages, [])
})

test('each mistake has its place and cause', async (t) => {
  const markers = [
    '%FORK exmple%',
    '%FORK documentary%',
    '<fork></fork>',
    '<fork exit="no">example</fork>',
    '<fork timeout="0">example</fork>',
    '<fork env="A">example</fork>',
    '<fork><answer>y</answer>example</fork>',
    '<fork><answer regex="(">y</answer>example</fork>',
    '<fork><answer regex="Sure">y</answer>example</fork>',
    '<fork exit="1" lnag="js">example</fork>',
    '%FORK killed%',
    '<shell></shell>',
    '%FORK node example%',
  ]
  const files = { 'example.js': '', 'killed.js': "process.kill(process.pid, 'SIGKILL')" }
  const { messages } = await buildPage(t, markers.join('\n'), files)
  t.deepEqual(
    messages.map((message) => message.replace('documentary/index.md:', '')),
    [
      '1:1 error: Cannot run exmple: there is no such file. Did you mean "example.js"?',
      '2:1 error: Cannot run documentary: the folder has no index file.',
      '3:1 error: The fork needs the path of a program.',
      '4:1 error: The attribute "exit" takes a whole number, not "no".',
      '5:1 error: The attribute "timeout" takes a number of seconds above 0, not "0".',
      '6:1 error: The attribute "env" takes pairs of the form NAME=value, not "A".',
      '7:7 error: This is not of the form <answer regex="prompt">text</answer>.',
      '8:7 error: Invalid regular expression: /(/: Unterminated group.',
      '9:1 warning: example.js showed no prompt that matches /Sure/.',
      '10:1 warning: Unknown attribute "lnag" of <fork>. Did you mean "lang"?',
      '10:1 error: example.js exited with status 0, not 1.',
      '11:1 error: killed.js was ended by SIGKILL.',
      '12:1 error: The shell needs a command.',
      '13:1 error: Cannot run node: a fork starts with the path of a program. Leave it out, or use <shell>.',
    ],
  )
})

test('endless output is stopped', async (t) => {
  const { messages } = await buildPage(t, '%FORK e%', { 'e.js': "for (;;) console.log('x'.repeat(1e5))" })
  t.deepEqual(messages, ['documentary/index.md:1:1 error: e.js was stopped at the output limit of 8 MiB.'])
})

test('forks run side by side, unless jobs is 1', async (t) => {
  const meet = `const fs = require('fs')
    fs.writeFileSync(process.argv[2], '')
    const wait = () => fs.existsSync(process.argv[3]) || setTimeout(wait, 10)
    wait()`
  t.deepEqual((await buildPage(t, '%FORK e a b%\n%FORK e b a%', { 'e.js': meet })).messages, [])
  const { messages } = await buildPage(t, '<fork timeout="1">e a b</fork>\n%FORK e b b%', { 'e.js': meet }, { jobs: 1 })
  t.regex(messages.join(), /^\S+:1:1 error: e\.js a b timed out after 1 s\. Close its servers[^:]*$/)
})

test('shell shows its line at a prompt, and is never cached', async (t) => {
  const p = project(t, {
    'documentary/index.md':
      '<shell command="echo">\n  a b\n  c\n</shell>\n\n<shell err noconsole language="txt">echo x >> runs; echo two >&2</shell>',
  })
  await document(p)
  t.is((await document(p)).page, '```console\nuser:~$ echo "a b" c\n```\n\n```sh\na b c\n```\n\n```txt\ntwo\n```\n')
  t.is(p.read('runs'), 'x\nx\n')
})

test('a shell line that fails is an error', async (t) => {
  const { messages } = await buildPage(t, '<shell>no-such-program</shell>')
  t.regex(messages[0], /no-such-program exited with status 127:\n.*not found/)
})

test('a missing Java is a clear error', async (t) => {
  const { messages } = await buildPage(t, '<java jar="a.jar" env="PATH=nowhere" />')
  t.deepEqual(messages, [
    'documentary/index.md:1:1 error: Cannot run java: it is not installed, or is not on the PATH.',
  ])
})

const withJava = isInstalled('javac') ? test : test.skip
withJava('Java runs in every build, as what it reads cannot be seen', async (t) => {
  const source = (word) => `class A { public static void main(String[] a) { System.out.println("${word} " + a[0]); } }`
  const p = project(t, { 'documentary/index.md': '<java console="me">A.java x</java>', 'A.java': source('first') })
  const steps = []
  t.is((await document(p)).page, '```console\nme:~$ java A.java x\n```\n\n```sh\nfirst x\n```\n')
  await document(p, { debug: (step) => steps.push(step) })
  t.true(steps.includes('java A.java x cannot be cached: what Java reads cannot be seen'))
  p.write({ 'A.java': source('later') })
  t.regex((await document(p)).page, /later x/)
})
