import fs from 'node:fs'
import { defaultArgumentsFile } from '../../jobs/argufy.js'
import { schemaKind } from '../../read/schema-root.js'
import type { Job } from '../../source/job.js'
import { ownFile } from '../../source/own-package.js'
import { filesAt } from '../../source/walk.js'
import { USUAL_PARSER } from '../conventions/parser.js'

const TYPES = 'types/index.xml'
const TYPEDEFS = 'types/index.js'
const ARGUMENTS = 'types/arguments.xml'
const EXAMPLE = 'example/greet.mjs'

/** A part of the first README. */
export interface Section {
  readonly title: string
  readonly markers: readonly string[]
}

/** Starts a types schema unless the package has one, and returns the section that shows them. */
export function startTypes(job: Job): Section[] {
  const xml = job.kind('types') === 'folder' ? filesAt(job, 'types', /\.xml$/i) : []
  const schemas = xml.filter((file) => schemaKind(job, file) === 'types')
  if (!schemas.length && start(job, TYPES)) {
    schemas.push(TYPES)
    start(job, TYPEDEFS)
  }
  return schemas.length ? [{ title: 'Types', markers: schemas.map((file) => `<typedef>${file}</typedef>`) }] : []
}

/** Starts an arguments schema, and an example that uses its `parser`, unless the package has a schema. */
export function startArguments(job: Job, parser: string): Section[] {
  const own = defaultArgumentsFile(job)
  const table = { title: 'Command line', markers: [`<argufy>${own ?? ARGUMENTS}</argufy>`] }
  if (own) return [table]
  start(job, ARGUMENTS)
  if (!start(job, EXAMPLE, (text) => text.replace(USUAL_PARSER, parser))) return [table]
  return [{ title: 'Example', markers: [`%EXAMPLE: ${EXAMPLE}%`, `%FORK ${EXAMPLE} --loud%`] }, table]
}

/** Copies a starter file into the project, if its place is free. */
function start(job: Job, file: string, adapt: (text: string) => string = String): boolean {
  if (job.kind(file)) return false
  job.emit({ path: file, text: adapt(fs.readFileSync(ownFile(`assets/init/${file}`), 'utf8')) })
  return true
}
