import test from 'ava'
import { joinSchemas } from '#src/model/program.js'
import { readArguments } from '#src/read/arguments/read-arguments.js'
import { validateProgram } from '#src/validate/arguments/validate-program.js'
import { messagesOf, project } from '../../support/project.js'

/** The messages for a schema whose second line is the first of those given. */
const reports = test.macro((t, lines, ...expected) => {
  const job = project(t, { 'a.xml': ['<arguments>', ...lines, '</arguments>'].join('\n') }).job()
  validateProgram(job, joinSchemas([readArguments(job, 'a.xml')]))
  t.deepEqual(messagesOf(job), expected)
})

test(
  'two names with one export',
  reports,
  ['<arg name="max-size"/>', '<arg name="maxSize"/>'],
  'a.xml:3:1 error: Two arguments would be exported as _maxSize: "max-size" and "maxSize". "max-size" is at a.xml:2:1. Rename one of them.',
)
test('a flag that replaces an inherited one', reports, ['<arg name="x"/><command name="a"><arg name="x"/></command>'])
test(
  'a positional that repeats an inherited flag',
  reports,
  ['<arg name="x"/>', '<command name="a">', '<arg command name="x"/></command>'],
  'a.xml:4:1 error: Two arguments would be exported as _x: "x" and "x". "x" is at a.xml:2:1. Rename one of them.',
)
test('one name in commands that exclude each other', reports, [
  '<arg command name="x"/><command name="a"><arg name="x"/></command><command name="b"><arg number name="x"/></command>',
])
test(
  'a reserved name',
  reports,
  ['<arg name="argv"/>', '<arg name="_command"/>'],
  'a.xml:2:1 error: The name "argv" is reserved. Rename the argument.',
  'a.xml:3:1 error: The name "_command" is reserved. Rename the argument.',
)
test(
  'names that cannot be typed',
  reports,
  ['<arg name="a" short="-a"/>', '<arg name="b=c"/>', '<command name="d e"/>', '<arg command name="input file"/>'],
  'a.xml:2:1 warning: The short "-a" must be written without its leading dashes.',
  'a.xml:3:1 error: The name "b=c" cannot be typed: it has "=" in it.',
  'a.xml:4:1 error: The command "d e" cannot be typed: it has a space in it.',
)
test(
  'a command defined twice',
  reports,
  ['<command name="a"/>', '<command name="a"/>'],
  'a.xml:3:1 error: The command "a" is defined twice. The first is at a.xml:2:1.',
)
test(
  'values that do not fit',
  reports,
  [
    '<arg name="a" choices="json,text" default="jsno"/>',
    '<arg name="b" number default="many"/>',
    '<arg name="c" number choices="1,x" default="1.0"/>',
    '<arg name="d" boolean choices="on"/>',
    '<arg name="e" number default="Date.now()"/>',
    '<arg name="f" number multiple choices="1,2" default="1, 1 + 2"/>',
  ],
  'a.xml:2:1 error: The default "jsno" of "a" is not among its choices: json, text. Did you mean "json"?',
  'a.xml:3:1 error: The default of "b" must be a number, not "many".',
  'a.xml:4:1 error: A choice of "c" must be a number, not "x".',
  'a.xml:5:1 error: "d" is a boolean, and cannot have choices.',
  'a.xml:6:1 error: The default of "e" must be a number, not "Date.now()".',
  'a.xml:7:1 error: The default "3" of "f" is not among its choices: 1, 2. Did you mean "1"?',
)
test(
  'a second positional list',
  reports,
  ['<arg command multiple name="a"/>', '<arg command name="b"/>', '<arg command multiple name="c"/>'],
  'a.xml:4:1 warning: "c" gets one word at most, as "a" takes the others.',
)
test(
  'attributes that contradict each other',
  reports,
  [
    '<arg name="a" count choices="1,2"/>',
    '<arg name="b" command negatable/>',
    '<arg name="c" string min="1"/>',
    '<arg name="d" boolean implied="x"/>',
    '<arg name="e" action="help" env="E"/>',
    '<arg name="f" min="2" max="1"/>',
    '<arg name="g" complete="dirs"/>',
    '<arg name="h" complete="*(e:ls:)"/>',
  ],
  'a.xml:2:1 error: "a" is a count, and cannot have choices.',
  'a.xml:3:1 error: "b" is a positional, and cannot have "negatable".',
  'a.xml:4:1 error: "c" is a string, and cannot have "min".',
  'a.xml:5:1 error: "d" is a boolean, and cannot have "implied".',
  'a.xml:6:1 error: "e" has an action, and cannot have "env".',
  'a.xml:7:1 error: The min of "f", 2, is above its max, 1.',
  'a.xml:8:1 error: "g" must complete file, dir, none or a pattern such as *.json, not "dirs". Did you mean "dir"?',
  'a.xml:9:1 error: "h" must complete file, dir, none or a pattern such as *.json, not "*(e:ls:)".',
)
test(
  'values outside their range, their choices or what a number holds',
  reports,
  [
    '<arg name="a" min="1" default="0"/>',
    '<arg name="b" integer choices="1,1.5"/>',
    '<arg name="c" choices="x" implied="y"/>',
    '<arg name="d" choices="x,y" delimiter=":" default="x:zebra"/>',
    '<arg name="e" number default="9007199254740993"/>',
  ],
  'a.xml:2:1 error: The default of "a" must be at least 1, not 0.',
  'a.xml:3:1 error: A choice of "b" must be a whole number, not 1.5.',
  'a.xml:4:1 error: The implied value "y" of "c" is not among its choices: x. Did you mean "x"?',
  'a.xml:5:1 error: The default "zebra" of "d" is not among its choices: x, y.',
  'a.xml:6:1 warning: The default of "e" is too large to be held exactly: 9007199254740993. For no limit, write Infinity.',
)
test(
  'relations that cannot hold',
  reports,
  [
    '<arg name="cert" requires="kye"/>',
    '<arg name="key" conflicts="key" implies="cert"/>',
    '<arg name="a" requires="cert" conflicts="cert"/>',
    '<arg name="b" required conflicts="a" requires="--key"/>',
    '<arg name="n" number/><arg name="c" implies="n=x"/>',
  ],
  'a.xml:2:1 error: "cert" requires "kye", which is no argument of its command. Did you mean "key"?',
  'a.xml:3:1 error: "key" conflicts with itself.',
  'a.xml:3:1 error: "key" implies "cert", which needs a value. Write "cert=VALUE".',
  'a.xml:4:1 error: "a" requires "cert", with which it conflicts.',
  'a.xml:5:1 error: "b" conflicts with "a", but "b" is required.',
  'a.xml:5:1 error: "b" requires "--key", which is no argument of its command. Write the name without its dashes.',
  'a.xml:6:23 error: The implied value of "n" must be a number, not "x".',
)
test(
  'one word with two meanings',
  reports,
  [
    '<arg negatable name="color" alias="--colour"/><arg name="version" short="v" action="version"/>',
    '<arg name="no-color"/>',
    '<command name="a" alias="b" default><arg name="verbose" short="v"/></command>',
    '<command name="b" default/>',
    '<arg command name="file"/>',
  ],
  'a.xml:2:1 error: The alias "--colour" must be written without its leading dashes.',
  'a.xml:3:1 error: --no-color would mean both "color" and "no-color". "color" is at a.xml:2:1.',
  'a.xml:4:37 error: -v would mean both "version" and "verbose". "version" is at a.xml:2:47.',
  'a.xml:5:1 error: The command "b" is defined twice. The first is at a.xml:4:1.',
  'a.xml:5:1 error: Both "a" and "b" are the default command. "a" is at a.xml:4:1.',
  'a.xml:6:1 error: "file" never gets a word, as the default command "a" takes them. Move it into "a".',
)

test('an example that would be refused is a warning, and the shell around it is left alone', (t) => {
  const warningsOf = (example) => {
    const schema = `<arguments program="saw" strict><arg number name="size"/><arg name="token" required env="SAW_TOKEN"/>
      <command name="log" example="${example}"><arg command required name="file"/></command></arguments>`
    const job = project(t, { 'a.xml': schema }).job()
    validateProgram(job, joinSchemas([readArguments(job, 'a.xml')]))
    return messagesOf(job)
  }
  t.deepEqual(warningsOf('saw log a\n$ A=1 npx saw log a --sise 3'), [
    'a.xml:2:7 warning: The example "A=1 npx saw log a --sise 3" would be refused. Unknown flag "--sise". Did you mean "--size"?',
  ])
  for (const refused of ['log', 'cat a | saw log', "saw log 'a' b"]) t.is(warningsOf(refused).length, 1, refused)
  for (const accepted of [
    "log 'a b'",
    'saw log a\\ b 2> errors | sort -u # and --more',
    'saw log a \\\n --size 2 &amp;&amp; ls -l',
    'saw log a --size $SIZE',
    'saw log [options] &lt;file> b',
    "saw log it's",
  ]) {
    t.deepEqual(warningsOf(accepted), [], accepted)
  }
})
