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
  'a positional after one that takes all',
  reports,
  ['<arg command multiple name="a"/>', '<arg command name="b"/>'],
  'a.xml:3:1 warning: "b" never gets a word, as "a" takes them all. Put "a" last.',
)
