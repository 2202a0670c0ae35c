import test from 'ava'
import { comparePrograms } from '#src/diff/arguments/compare-programs.js'
import { asLines, commandChanges, programOf, versionsOf } from '../support/diff.js'

const OTHERS = '<arg boolean name="quiet" short="q"/><arg boolean name="verbose" short="v"/>'

/** Each row is the attributes of one flag, and all that is then said. */
const FLAGS = [
  ['choices="«s,m,l|l, m,s»"'],
  ['number default="«1024|2 * 512»"'],
  ['boolean «|default="false"»'],
  ['number choices="«1,2|1.0,2»"'],
  ['choices="s,m«,l|»"', 'major `--size` no longer takes `l`.'],
  ['choices="s«|,m,l»"', 'minor `--size` now also takes `m` or `l`.'],
  ['«|choices="s"»', 'major `--size` now takes only `s`.'],
  ['«choices="s"|»', 'minor `--size` is no longer limited to `s`.'],
  ['implied="s" choices="s«|,m»"', 'major `--size` now also takes `m`, even as the word after it.'],
  ['«short="s"|»', 'major `--size` can no longer be typed as `-s`.'],
  ['«|alias="big"»', 'minor `--size` can now be typed as `--big`.'],
  ['boolean «negatable|»', 'major `--size` can no longer be typed as `--no-size`.'],
  [
    '«|short="vq"»',
    'minor `--size` can now be typed as `-vq`.',
    'major `--size` takes over `-vq`, which meant something else.',
  ],
  ['«|required»', 'major `--size` is now required.'],
  ['«required|default="s"»', 'minor `--size` is no longer required.'],
  ['default="«s|m»"', 'major `--size` now defaults to `m` instead of `s`.'],
  ['«default="s"|»', 'major `--size` no longer defaults to `s`.'],
  ['env="«A|B»"', 'major `--size` is no longer read from `$A`.'],
  ['«|env="A"»', 'minor `--size` can now be set by `$A`.'],
  ['«boolean|»', 'major `--size` now takes a value.'],
  ['«|number»', 'major `--size` now takes a number instead of a string.'],
  ['«number|»', 'minor `--size` now takes a string instead of a number.'],
  ['«boolean|count»', 'major `--size` now counts how often it is given.'],
  ['«multiple|»', 'major `--size` no longer takes several values.'],
  ['«multiple|variadic»', 'major `--size` now takes all the words up to the next flag.'],
  ['delimiter="«,|;»"', 'major `--size` now splits its value at `;`.'],
  ['«|implied="s"»', 'minor `--size` may now stand without a value.'],
  ['«implied="s"|»', 'major `--size` now needs a value.'],
  ['implied="«s|m»"', 'major `--size` now means `m` without a value, instead of `s`.'],
  [
    'min="«1|2»" max="«8|9»"',
    'major `--size` no longer takes a number below 2.',
    'minor `--size` now takes a number above 8.',
  ],
  ['«number|integer»', 'major `--size` no longer takes a fraction.'],
  ['«|conflicts="quiet"»', 'major `--size` can no longer be used with `--quiet`.'],
  ['«conflicts="quiet"|»', 'minor `--size` can now be used with `--quiet`.'],
  [
    'requires="«quiet|verbose»"',
    'major `--size` now requires `--verbose`.',
    'minor `--size` no longer requires `--quiet`.',
  ],
  [
    'implies="«quiet|verbose»"',
    'major `--size` now also sets `--verbose`.',
    'major `--size` no longer sets `--quiet`.',
  ],
  ['«|deprecated»', 'minor `--size` is now deprecated.'],
  ['«|hidden»', 'patch `--size` is now hidden from the help.'],
  ['«|placeholder="n"»', 'patch `--size` has new documentation.'],
]

const PROGRAMS = [
  ['«<arg name="a"/><arg name="b"/>|<arg name="b"/><arg name="a"/>»'],
  ['<arg name="a">Some «\n  |»words.</arg>'],
  ['<arg command name="«file|path»"/>'],
  ['<arg boolean name="help" «|action="help"»>Helps.</arg>'],
  ['<arg boolean name="a" «|action="help"»>Helps.</arg>', 'major `--a` now prints the help.'],
  ['<arg name="a" «conflicts="b"|»/><arg name="b" «|conflicts="a"»/>'],
  ['<arg name="«size"|width" alias="size"»/>', 'minor `--size` can now be typed as `--width`.'],
  [
    '<arg boolean name="«no-cache"|cache" negatable default="true"»/>',
    'minor `--no-cache` can now be typed as `--cache`.',
  ],
  ['<arg name="a" «|conflicts="b"/><arg name="b"»/>', 'minor `--b` is new.'],
  ['<arg name="«a|b»"/>', 'major `--a` was removed.', 'minor `--b` is new.'],
  ['<arg command name="a"/>«|<arg command required name="b"/>»', 'major `<b>` is new, and is required.'],
  ['<arg command name="a" «|multiple»/>', 'minor `<a>` now takes several values.'],
  [
    '«|<arg command name="a"/>»<arg command name="b"/>',
    'major `<b>` has moved from position 1 to 2.',
    'minor `<a>` is new.',
  ],
  [
    '<arg command multiple name="a"/>«|<arg command name="b"/>»',
    'major `<b>` is new, and takes a word from the list before it.',
  ],
  ['<arg name="a" «|required»/><command name="x"/><command name="y"/>', 'major `--a` is now required.'],
  ['«|<arg name="a"/>»<command name="x">«<arg name="a"/>|»</command>', 'minor `--a` is new.'],
  ['<command name="x">«<arg name="a"/>|»</command>', 'major `x --a` was removed.'],
  ['<command name="«x"|y" alias="x"»/>', 'minor The command `x` can now be typed as `y`.'],
  ['<command name="«x|y»"/>', 'major The command `x` was removed.', 'minor The command `y` is new.'],
  ['<command name="x" «default|»/>', 'major The command `x` no longer runs when no command is named.'],
  ['«|<command name="x" default>»<arg name="a"/>«|</command>»', 'minor The command `x` is new.'],
  [
    '<arg command name="a"/>«|<command name="x"/>»',
    'minor The command `x` is new.',
    'major The command `x` takes over the word `x`, which was a value of `<a>`.',
  ],
  ['<arguments «|strict»/>', 'major The command line now refuses flags and words that it does not know.'],
  ['<arguments program="«a|b»"/>', 'major The command `a` is now called `b`.'],
]

for (const [edited, ...expected] of [
  ...FLAGS.map(([flag, ...rest]) => [`<arg name="size" ${flag}/>${OTHERS}`, ...rest]),
  ...PROGRAMS,
]) {
  test(edited.replace(OTHERS, ''), (t) => t.deepEqual(asLines(commandChanges(...versionsOf(edited))), expected))
}

test('of several programs, each is paired by its name, and named in its changes', (t) => {
  const named = (name, body = '') => ({
    ...programOf(`<arguments program="${name}">${body}</arguments>`),
    files: [name],
  })
  const changes = comparePrograms([named('a'), named('b', '<arg name="x"/>')], [named('b'), named('c')])
  t.deepEqual(asLines(changes), [
    'major The command `a` was removed.',
    'major `b --x` was removed.',
    'minor The command `c` is new.',
  ])
})
