import test from 'ava'
import { readArguments } from '#src/read/arguments/read-arguments.js'
import { SHELF } from '../../support/arguments.js'
import { messagesOf, project } from '../../support/project.js'

test('reads the program, its arguments and nested commands', (t) => {
  const job = project(t, { 'a.xml': SHELF }).job()
  const schema = readArguments(job, 'a.xml')
  t.like(schema, { kind: 'arguments', program: 'shelf', description: 'Keeps things.', strict: false })
  t.deepEqual(schema.arguments[0], {
    name: 'format',
    short: 'f',
    type: 'string',
    positional: false,
    multiple: false,
    required: false,
    choices: ['json', 'text', 'plain text'],
    env: 'SHELF_FORMAT',
    default: 'text',
    toc: false,
    description: 'How to print.',
    location: { file: 'a.xml', line: 2, column: 3 },
  })
  t.like(schema.commands[2].commands[0], { name: 'add', arguments: [{ name: 'url', required: true }] })
  t.deepEqual(messagesOf(job), [])
})

test('reports every mistake with its place', (t) => {
  const schema =
    '<arguments>\n<arg shrot="a" name="a"/>\n<arg/>\n<arg name="b" boolean number/>\n<comand/>\n</arguments>'
  const job = project(t, { 'a.xml': schema }).job()
  readArguments(job, 'a.xml')
  t.deepEqual(messagesOf(job), [
    'a.xml:2:6 warning: Unknown attribute "shrot" of <arg>. Did you mean "short"?',
    'a.xml:3:1 error: The element <arg> needs a "name".',
    'a.xml:4:23 warning: "b" is both a boolean and a number, and is read as a boolean.',
    'a.xml:5:1 warning: Unknown element <comand> in <arguments>. Did you mean "command"?',
  ])
})

test('a types schema is not an arguments schema', (t) => {
  const job = project(t, { 'a.xml': '<types/>' }).job()
  t.is(readArguments(job, 'a.xml'), undefined)
  t.deepEqual(messagesOf(job), ['a.xml:1:1 error: Expected <arguments> but found <types>.'])
})
