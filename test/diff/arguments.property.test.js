import { isDeepStrictEqual } from 'node:util'
import test from 'ava'
import fc from 'fast-check'
import { bumpOf } from '#src/diff/change.js'
import { validateProgram } from '#src/validate/arguments/validate-program.js'
import { importParser } from '../support/arguments.js'
import { commandChanges, programOf } from '../support/diff.js'
import { project } from '../support/project.js'

const SEED = Number(process.env.SEED ?? 18)
const CASES = Number(process.env.CASES ?? 250)

const VALUES = [
  '',
  'boolean',
  'count',
  'number',
  'integer',
  'min="2"',
  'choices="x,y"',
  'choices="x,y,1"',
  'number choices="1,2"',
]
const TRAITS = ['', '', '', '', 'required', 'default="1"', 'default="x"', 'multiple']
const FLAG_TRAITS = [
  'negatable',
  'variadic',
  'delimiter=","',
  'implied="x"',
  'implied="1"',
  'conflicts="aa"',
  'requires="aa"',
  'implies="aa"',
]
const SPELLINGS = ['', 'short="s"', 'short="t"', 'short="st"', 'alias="dd"']
const anyArgument = (traits, spellings) =>
  fc.tuple(
    fc.constantFrom(...VALUES),
    fc.constantFrom(...traits),
    fc.constantFrom(...spellings),
    fc.constantFrom('', '', 'absent'),
  )
const anyFlag = anyArgument([...TRAITS, ...FLAG_TRAITS], SPELLINGS)
const anyPositional = anyArgument(TRAITS, ['command'])
/** Three flags, two positionals, and a subcommand with a flag. */
const anyProgram = fc.tuple(
  anyFlag,
  anyFlag,
  anyFlag,
  anyPositional,
  anyPositional,
  anyArgument(['', 'default'], ['', 'alias="x"']),
  anyFlag,
)

function schemaOf(parts) {
  const [aa, bb, cc, first, second, command, inner] = parts.map((part) => !part.includes('absent') && part)
  const arg = (name, part) => (part ? `<arg name="${name}" ${part.join(' ')}/>` : '')
  const subcommand = command ? `<command name="go" ${command.slice(1).join(' ')}>${arg('ee', inner)}</command>` : ''
  return `<arguments strict>${arg('aa', aa)}${arg('bb', bb)}${arg('cc', cc)}${arg('first', first)}${arg('second', second)}${subcommand}</arguments>`
}

function isValid(schema) {
  let errors = 0
  validateProgram({ error: () => errors++, warn: () => {} }, programOf(schema))
  return !errors
}

const anyCase = fc
  .tuple(anyProgram, anyProgram, fc.nat(6), fc.nat(3))
  .map(([parts, other, at, key]) => [parts, parts.with(at, parts[at].with(key, other[at][key]))].map(schemaOf))
  .filter(([before, after]) => before !== after && isValid(before) && isValid(after))

const WORDS =
  '--aa --bb --cc --dd --ee --no-aa --no-bb --aa=1 --bb=x --cc=2 -s -t -st -s1 go go x x y 1 1 2 1.5 x,y --'.split(' ')
// A short that follows a flag is that flag's value until a release declares it, which the manual says is not counted.
const anyLine = fc
  .array(fc.constantFrom(...WORDS), { maxLength: 4 })
  .filter((words) => !/(^| )-[-a-z]+ -[st]/.test(words.join(' ')))
const lines = fc.sample(anyLine, { seed: SEED, numRuns: 300 })
const cases = fc.sample(anyCase, { seed: SEED, numRuns: CASES })

function outcomeOf({ parseArgs }, line) {
  try {
    const outcome = parseArgs(line)
    // A line with words that the schema has no place for is not one that worked.
    return outcome._argv.length ? undefined : outcome
  } catch {
    return undefined
  }
}

/** What a value means to a user, who cannot tell `1` from `'1'` or `['1']`, or a switch that is off from an absent one. */
const meaningOf = (value) => [value || (value === 0 ? 0 : [])].flat().map(String)

test('a program against itself has no change', (t) => {
  t.deepEqual(
    cases.flatMap(([before]) => commandChanges(before, before)),
    [],
  )
})

test('below major, a line that the old parser took means the same to the new one', async (t) => {
  const p = project(t)
  const compatible = cases.filter((pair) => bumpOf(commandChanges(...pair)) !== 'major')
  const broken = []
  let worked = 0
  for (const [index, [before, after]] of compatible.entries()) {
    const [old, now] = [
      await importParser(p, before, { output: `old${index}.mjs`, pure: true }),
      await importParser(p, after, { output: `new${index}.mjs`, pure: true }),
    ]
    const line = lines.find((words) => {
      const [was, is] = [outcomeOf(old, words), outcomeOf(now, words)]
      worked += Number(!!was)
      // What a release adds is not asked about: a new flag, or a default command that does the program's old work.
      const keys = Object.keys(was ?? {}).filter((key) => was[key] !== undefined)
      return was && (!is || keys.some((key) => !isDeepStrictEqual(meaningOf(was[key]), meaningOf(is[key]))))
    })
    if (line) broken.push({ before, after, line: line.join(' ') })
  }
  t.deepEqual(broken.slice(0, 5), [])
  t.true(compatible.length > CASES / 8 && worked > CASES)
})
