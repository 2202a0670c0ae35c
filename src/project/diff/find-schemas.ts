import { SCRIPT_NAMES, XML_FILE } from '../../disk/file-kinds.js'
import { isInstalled } from '../../disk/paths.js'
import { findComments } from '../../inject/comments.js'
import { findMarkers } from '../../inject/markers.js'
import { Job } from '../../job/job.js'
import { matchesOf } from '../../job/patterns.js'
import { filesAt } from '../../job/walk.js'
import { Workspace } from '../../job/workspace.js'
import { schemaKind } from '../../read/schema-root.js'
import { isInNestedPackage, type MonorepoPackage } from '../plan.js'
import { readProject } from '../project-plan.js'

export interface SchemaFiles {
  readonly types: readonly string[]
  /** The arguments schemas that the project joins into one parser, in a list for each parser. */
  readonly joined: readonly (readonly string[])[]
  /** The other arguments schemas. */
  readonly loose: readonly string[]
}

/** The schemas of the package in a folder: those in it and in `types/`, and those that its build reads. */
export async function findSchemas(cwd: string, member?: MonorepoPackage): Promise<SchemaFiles> {
  // A fault in the config or in a marker is for the build to report, and may be long mended if this is an old release.
  const job = new Job(new Workspace({ cwd }))
  const {
    argufy = [],
    typal = [],
    render = [],
  } = (await job.attemptAsync(() => readProject(job, undefined, member)))?.entries ?? {}
  const filesOf = async (paths: readonly string[] = [], names = XML_FILE): Promise<string[]> => {
    const matches = await Promise.all(paths.map((typed) => job.attemptAsync(() => matchesOf(job, typed))))
    const files = matches
      .flat()
      .flatMap((start) => (start && job.kind(start) && job.attempt(() => filesAt(job, start, names))) || [])
    const isOwn = (file: string): boolean =>
      !isInstalled(job.workspace.resolve(file).slice(cwd.length)) && !isInNestedPackage(file, member)
    return [...new Set(files)].filter((file) => names.test(file) && isOwn(file))
  }
  const sources = typal.flatMap((entry) => (entry.migrate ? [] : entry.sources))
  const marked = (await filesOf(sources, SCRIPT_NAMES)).flatMap((script) => schemasNamedIn(job, script))
  const named = [
    ...sources,
    ...marked,
    ...typal.flatMap(({ types = [] }) => types),
    ...render.flatMap(({ schemas = [] }) => schemas),
  ]
  const files = await filesOf(['types', ...job.list('.').filter((name) => XML_FILE.test(name)), ...named])
  const ofKind = (kind: string): string[] => files.filter((file) => job.attempt(() => schemaKind(job, file)) === kind)
  const parsers = await Promise.all(argufy.map(({ inputs }) => filesOf(inputs)))
  const joined = parsers.filter(
    (inputs, index) =>
      inputs.length &&
      !parsers.some(
        (other, at) => inputs.every((file) => other.includes(file)) && (other.length > inputs.length || at < index),
      ),
  )
  return { types: ofKind('types'), joined, loose: ofKind('arguments').filter((file) => !joined.flat().includes(file)) }
}

function schemasNamedIn(job: Job, script: string): string[] {
  const source = job.attempt(() => job.readAsSaved(script))
  return source ? findMarkers(job, source, findComments(source.text)).map(({ schemaFile }) => schemaFile) : []
}
