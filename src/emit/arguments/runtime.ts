import commandLine from '../../argv/command-line.ts?source'
import parse from '../../argv/parse.ts?source'
import scan from '../../argv/scan.ts?source'
import spelling from '../../argv/spelling.ts?source'
import values from '../../argv/values.ts?source'
import yargs from '../../argv/yargs.ts?source'
import type { Program } from '../../model/program.js'
import type { ParserDialect } from './dialect.js'
import { type EngineName, FEATURES, hasTraits, type Source } from './features.js'

/** The source of each kind of parser. Both define a function named `parse`. */
const ENGINES: Readonly<Record<EngineName, Source>> = { standalone: parse, yargs }

/** The functions that the rest of a generated module calls. */
const ENTRY_POINTS = ['parse', 'actionOf']

export function sourceIn(dialect: ParserDialect, source: Source): string {
  return source[dialect === 'typescript' ? dialect : 'javascript']
}

/**
 * The source of the library's parser, less the features that a program does not use. The source calls each feature on
 * a line of its own, so one is removed by dropping its files, those lines, and the functions that only they called.
 */
export function runtimeSource(program: Program, dialect: ParserDialect, engine: EngineName): string {
  const used = FEATURES.filter(({ isUsed }) => isUsed(program, engine))
  const kept = new Set([
    commandLine,
    ENGINES[engine],
    scan,
    spelling,
    values,
    ...used.flatMap(({ sources }) => sources),
  ])
  const absent = FEATURES.filter((feature) => !used.includes(feature)).flatMap(({ sources, functions = [] }) => [
    ...sources.flatMap((source) => (kept.has(source) ? [] : functionsOf(source.javascript))),
    ...functions,
  ])
  const callsAbsent = (line: string): boolean =>
    !line.startsWith('function ') && callsIn(line).some((name) => absent.includes(name))
  const text = [...kept]
    .map((source) => sourceIn(dialect, source))
    .filter(Boolean)
    .join('\n\n')
    .split('\n')
    .filter((line) => !callsAbsent(line))
    .join('\n')
  return withoutUncalled(hasTraits(program) ? text : text.replace(/ extends \w+Traits/g, ''))
}

/** Drops the functions that nothing calls. Blank lines stand between the functions of the source, and never in one. */
function withoutUncalled(text: string): string {
  const called = new Set([...ENTRY_POINTS, ...callsIn(text.replace(/^function \w+/gm, ''))])
  const blocks = text.split('\n\n').filter((block) => functionsOf(block).every((name) => called.has(name)))
  const shorter = blocks.join('\n\n')
  return shorter === text ? text : withoutUncalled(shorter)
}

function functionsOf(text: string): string[] {
  return text.match(/(?<=^function )\w+(?=\()/gm) ?? []
}

function callsIn(text: string): string[] {
  return text.match(/\w+(?=\()/g) ?? []
}
