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

test('reads how a flag is typed, what it goes with and how it is shown', (t) => {
  const schema = `<arguments>
    <arg name="tag" alias="label, mark" variadic delimiter=";" implied="" conflicts="a,b" requires="c" implies="d=1"
         placeholder="word" group="Labels" complete="*.txt" hidden deprecated="Use --kind."/>
    <arg name="port" integer min="0" max="2 ** 16 - 1" deprecated/>
    <command name="list" alias="ls" default hidden deprecated="false"/>
  </arguments>`
  const job = project(t, { 'a.xml': schema }).job()
  const { arguments: args, commands } = readArguments(job, 'a.xml')
  t.like(args, [
    { aliases: ['label', 'mark'], multiple: true, variadic: true, delimiter: ';', implied: '', conflicts: ['a', 'b'] },
    { type: 'number', integer: true, min: 0, max: 65535, deprecated: '' },
  ])
  t.like(args[0], { requires: ['c'], implies: ['d=1'], placeholder: 'word', group: 'Labels', complete: '*.txt' })
  t.like(args[0], { hidden: true, deprecated: 'Use --kind.' })
  t.like(commands[0], { aliases: ['ls'], default: true, hidden: true, deprecated: undefined })
  t.deepEqual(messagesOf(job), [])
})

test('an argument that names no type has the one that its other attributes call for', (t) => {
  const types = {
    count: 'number',
    'boolean count': 'number',
    'max="3"': 'number',
    'action="help"': 'boolean',
    negatable: 'boolean',
    'negatable default="true"': 'boolean',
    'negatable default="brie"': 'string',
    'negatable implied="auto"': 'string',
    'negatable string': 'string',
  }
  const args = Object.keys(types).map((attributes) => `<arg name="a" ${attributes}/>`)
  const job = project(t, { 'a.xml': `<arguments>${args.join('')}</arguments>` }).job()
  t.deepEqual(
    readArguments(job, 'a.xml').arguments.map(({ type }) => type),
    Object.values(types),
  )
})

test('a limit, an action and a delimiter that mean nothing are errors at their values', (t) => {
  const schema = '<arguments>\n<arg name="a" min="few"/>\n<arg name="b" action="halp"/>\n<arg name="c" delimiter=""/>'
  const job = project(t, { 'a.xml': `${schema}</arguments>` }).job()
  readArguments(job, 'a.xml')
  t.deepEqual(messagesOf(job), [
    'a.xml:2:20 error: The "min" must be a number, not "few".',
    'a.xml:3:23 error: The action must be help or version, not "halp". Did you mean "help"?',
    'a.xml:4:26 error: The delimiter is empty.',
  ])
})
