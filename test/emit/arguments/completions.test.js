import { spawnSync } from 'node:child_process'
import test from 'ava'
import { DEPOT, generate, SHELF, TRICKY } from '../../support/arguments.js'
import { isInstalled, project } from '../../support/project.js'

const SCHEMA = SHELF.replace('<command', `<arg name="odd" choices="${TRICKY}">${TRICKY}</arg><command`)

/** What is typed before Tab, and the last word after it. A word that nothing completes stays as it is. */
const CASES = {
  rem: 'remote',
  db: 'db:dump',
  'db:d': 'db:dump',
  '--form': '--format',
  '--od': '--odd',
  '--ta': '--ta',
  'add --ta': '--tag',
  'add --verb': '--verbose',
  'add rem': 'rem',
  '-- rem': 'rem',
  '-- remote ad': 'ad',
  '-f j': 'json',
  '-vf j': 'json',
  '-f p': 'plain text',
  '-f not': 'not',
  '--format=j': '--format=json',
  '--format=json rem': 'remote',
  '-f add rem': 'remote',
  '-vf add rem': 'remote',
  '-h1 rem': 'remote',
  'remote -c ad': 'add',
  'remote add --tag mi': 'mirror',
  'add pen s': 'small',
  'add -n 2 pen l': 'large',
  'add -t not': 'notes.txt',
  'add -n not': 'not',
  'db:dump a b not': 'notes.txt',
  '--odd i': TRICKY,
  '--odd "i': TRICKY,
  "--odd 'i": TRICKY,
  '"remote" "ad': 'add',
}

/** The same for the attributes that DEPOT has. */
const DEPOT_CASES = {
  '--no-color': '--no-color',
  '--no-con': '--no-config',
  '--colou': '--colour',
  '--tra': '--tra',
  deb: 'deb',
  '--al': '--all',
  '-v co': 'copy',
  'cp --si': '--site',
  '--js': '--json',
  '--color --js': '--js',
  '--no-color --js': '--json',
  '--level w': 'warn',
  '--level=w': '--level=warn',
  '--level co': 'copy',
  '--level --qu': '--quiet',
  '--level warn co': 'copy',
  '--level cp --si': '--site',
  '-c not': 'notes.json',
  '--config=not': '--config=notes.json',
  '-c yard/p': 'yard/plan.yml',
  '--no-config co': 'copy',
  'cp a not': 'not',
  'cp a ya': 'yard',
  'cp --host not': 'not',
  'cp -t red,b': 'red,blue',
  'cp --tag=red,b': '--tag=red,blue',
  'cp --site Oslo O': 'Oslo',
  'cp --site Oslo --ke': '--key',
  'cp --site Oslo -q O': 'O',
  'cp --site "N': 'New York',
  "cp --site 'New Y": 'New York',
  'cp --site New\\ Y': 'New York',
  'cp --site="N': '--site=New York',
}
/** One pattern alone, which zsh must not take for a list of qualifiers. */
const ONE_PATTERN = '<arguments program="shelf"><arg name="config" complete="*.json"/></arguments>'
const ONE_PATTERN_CASES = { '--config not': 'notes.json', '--config ya': 'yard', '--config yard/p': 'yard/p' }
const RECORD = 'shelf() { printf "%s\\n" "${@: -1}" >> words; }'

const run = (p, program, args, input) =>
  spawnSync(program, args, { cwd: p.dir, env: { ...p.env, TERM: 'dumb' }, input, encoding: 'utf8', timeout: 120_000 })

/** Types each line into an interactive zsh, which needs a terminal, and waits for its prompt between them. */
function typeInZsh(p, typed, setUp) {
  p.write({ keys: [`PS1=RE"AD"Y; ${RECORD}; ${setUp}`, ...typed.map((line) => `${line}\t`), ''].join('\n') })
  const driver = `zmodload zsh/zpty; zpty shell zsh -f -i
    while IFS= read -r line; do zpty -w shell "$line; print DO''NE"; zpty -r shell out '*DONE*READY*'; done < keys`
  run(p, 'zsh', ['-f', '-c', driver])
  return p.read('words')
}

const SHELLS = {
  bash(p, typed) {
    run(p, 'bash', ['--norc', '-i'], [RECORD, 'source _shelf', ...typed.map((line) => `${line}\t`), ''].join('\n'))
    return p.read('words')
  },
  zsh: (p, typed) => typeInZsh(p, typed, 'fpath=($PWD $fpath); autoload compinit; compinit -u -D'),
  'zsh, sourced': (p, typed) => typeInZsh(p, typed, 'autoload compinit; compinit -u -D; source ./_shelf'),
  // fish lists loose matches too, and Tab takes the one that begins with what was typed.
  fish(p, typed) {
    const script = `source _shelf; function shelf; end
      for line in $argv
        echo $line | read --tokenize --list words
        set typed $words[-1]
        set found (complete -C $line | string split -f1 \\t | string match -- "$typed*")
        test (count $found) = 1; and printf '%s\\n' $found; or printf '%s\\n' $typed
      end`
    return run(p, 'fish', ['--no-config', '-c', script, ...typed]).stdout
  },
}

const PROGRAMS = {
  'commands, flags, choices and files': [SCHEMA, CASES],
  'negations, aliases, lists, patterns and what may be left out': [DEPOT.replace('"depot"', '"shelf"'), DEPOT_CASES],
  'the files that match one pattern': [ONE_PATTERN, ONE_PATTERN_CASES],
}

for (const [name, complete] of Object.entries(SHELLS)) {
  const [shell] = name.split(',')
  for (const [what, [schema, cases]] of Object.entries(PROGRAMS)) {
    ;(isInstalled(shell) ? test : test.skip)(`${name} completes ${what}`, async (t) => {
      const p = project(t, { 'notes.txt': '', ...(cases !== CASES && { 'notes.json': '', 'yard/plan.yml': '' }) })
      const script = await generate(p, schema, { target: shell, output: '_shelf' })
      const lines = Object.keys(cases)
      const words = complete(
        p,
        lines.map((line) => `shelf ${line}`),
      ).split('\n')
      // The shells differ in whether they keep the slash after a folder.
      t.deepEqual(Object.fromEntries(lines.map((line, index) => [line, words[index]?.replace(/\/$/, '')])), cases)
      t.false(p.exists('ran'))
      t.notRegex(script, /trace|debug/)
    })
  }
}

test("with no program's name, it is the package's one command", async (t) => {
  const p = project(t)
  const script = () => generate(p, '<arguments/>', { target: 'bash' })
  await t.throwsAsync(script, { message: /^arguments.xml:1:1 error: The program has no name/ })
  p.write({ 'package.json': '{ "name": "@me/my-tool", "bin": "cli.js" }' })
  t.regex(await script(), /-F _my_tool_complete my-tool\n$/)
  p.write({ 'package.json': '{ "name": "tools", "bin": { "saw": "cli.js" } }' })
  t.regex(await script(), / saw\n$/)
})
