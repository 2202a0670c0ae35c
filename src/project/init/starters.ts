import fs from 'node:fs'
import type { Config } from '../../../types/config.js'
import { XML_FILE } from '../../disk/file-kinds.js'
import type { ParserDialect } from '../../emit/arguments/dialect.js'
import type { Job } from '../../job/job.js'
import { filesInFolder } from '../../job/walk.js'
import { schemaKind } from '../../read/schema-root.js'
import { ownFile } from '../../runtime/own-package.js'
import { defaultArgumentsFile } from '../../tools/argufy.js'
import { USUAL_PARSER } from '../conventions/parser.js'

const TYPES = 'types/index.xml'
const TYPEDEFS = 'types/index.js'
export const ARGUMENTS = 'types/arguments.xml'
const EXAMPLE = 'example/greet.mjs'

/** A part of the first README. */
export interface Section {
  readonly title: string
  readonly markers: readonly string[]
}

export interface Start {
  readonly sections: readonly Section[]
  /** The config that the starter needs, where the conventions would not build it. */
  readonly config?: Config
  /** What the author has yet to do, as a sentence. */
  readonly advice?: string
}

export function ownTypesSchemas(job: Job): string[] {
  const xml = filesInFolder(job, 'types', XML_FILE)
  return xml.filter((file) => schemaKind(job, file) === 'types')
}

export function typesSection(schemas: readonly string[]): Section[] {
  return schemas.length ? [{ title: 'Types', markers: schemas.map((file) => `<typedef>${file}</typedef>`) }] : []
}

export function commandLineSection(schema: string): Section {
  return { title: 'Command line', markers: [`<argufy>${schema}</argufy>`] }
}

/** Starts a types schema unless the package has one. TypeScript gets declarations of it, and JavaScript typedefs. */
export function startTypes(job: Job, dialect: ParserDialect): Start {
  const own = ownTypesSchemas(job)
  if (own.length || !start(job, TYPES)) return { sections: typesSection(own) }
  const sections = typesSection([TYPES])
  if (dialect !== 'typescript') {
    start(job, TYPEDEFS)
    return { sections }
  }
  const output = freeName(job, 'types/index', '.d.ts')
  return { sections, config: { typal: [{ sources: [TYPES], dts: true, output }] } }
}

/** Starts an arguments schema, and an example that uses its parser, unless the package has a schema. */
export function startArguments(job: Job, dialect: ParserDialect): Start {
  const own = defaultArgumentsFile(job)
  const table = commandLineSection(own ?? ARGUMENTS)
  if (own) return { sections: [table] }
  start(job, ARGUMENTS)
  const parser = parserFile(job, dialect)
  const config = parser === USUAL_PARSER ? undefined : { argufy: [{ output: parser }] }
  const file = dialect === 'typescript' ? EXAMPLE.replace('.mjs', '.ts') : EXAMPLE
  const text = starter(EXAMPLE).replace(USUAL_PARSER, parser.replace(/\.ts$/, '.js'))
  if (!start(job, file, text)) return { sections: [table], config }
  return { sections: [{ title: 'Example', markers: [`%EXAMPLE: ${file}%`, `%FORK ${file} --loud%`] }, table], config }
}

/** Where the parser goes: the usual file, unless that is taken or does not suit the package's language. */
function parserFile(job: Job, dialect: ParserDialect): string {
  const isTaken = !!job.kind(USUAL_PARSER)
  if (dialect === 'module' && !isTaken) return USUAL_PARSER
  if (dialect !== 'typescript') return freeName(job, 'src/get-args', '.mjs')
  // A TypeScript file is imported as `.js`, so it cannot share its name with a JavaScript file.
  return freeName(job, isTaken ? 'src/arguments' : 'src/get-args', '.ts')
}

function freeName(job: Job, stem: string, extension: string): string {
  for (let count = 1; ; count++) {
    const file = `${stem}${count > 1 ? `-${count}` : ''}${extension}`
    if (!job.kind(file)) return file
  }
}

/** Adds a starter file to the project, if its place is free. */
function start(job: Job, file: string, text = starter(file)): boolean {
  if (job.kind(file)) return false
  job.emit({ path: file, text })
  return true
}

function starter(file: string): string {
  return fs.readFileSync(ownFile(`assets/init/${file}`), 'utf8')
}
