import { kept } from '../cache/kept.js'
import { TYPESCRIPT, XML_FILE } from '../disk/file-kinds.js'
import { isInstalled } from '../disk/paths.js'
import { Job } from '../job/job.js'
import { filesAt } from '../job/walk.js'
import { groupBy } from '../js-utils/group-by.js'
import type { TypesSchema } from '../model/types.js'
import { findScript } from '../resolve/find-script.js'
import { isDeclarations } from '../resolve/paths.js'
import type { Stage, Step } from './plan.js'

const NAMES_SOURCE = /<types\s(?:[^>"']|"[^"]*"|'[^']*')*?\bsource\s*=/

/**
 * Adds the stage in which `typtych check` holds descriptions against their code: each schema with a `source` that is in
 * a usual place or that an output is made from, and each declaration file of an entry point that a page reads.
 */
export function withDriftStage(job: Job, stages: readonly Stage[]): readonly Stage[] {
  if (!stages.flat().length && !usualSchemas(job).some((file) => namesSource(job, file))) return stages
  const read = new Set<string>()
  const noting = (step: Step): Step => ({
    ...step,
    async run(stepJob) {
      try {
        await step.run(stepJob)
      } finally {
        for (const file of stepJob.record().modelled)
          if (XML_FILE.test(file) || (step.makesPages && isDeclarations(file)))
            read.add(stepJob.workspace.relative(file))
      }
    },
  })
  return [
    ...stages.map((stage) => stage.map(noting)),
    [{ key: 'drift', run: (drift) => findDrift(drift, [...read].sort()) }],
  ]
}

async function findDrift(job: Job, read: readonly string[]): Promise<void> {
  const present = read.filter((file) => job.kind(file) === 'file')
  const schemas = [...new Set([...usualSchemas(job), ...present.filter((file) => XML_FILE.test(file))])]
  const held = schemas.filter((file) => !isInstalled(file) && namesSource(job, file))
  const declarations = present.filter((file) => isDeclarations(file) && !isInstalled(file))
  if (!held.length && !declarations.length) return
  const [{ holdDeclarations, holdSchemas }, { readTypes }, { entryPoints }] = await Promise.all([
    import('../drift/index.js'),
    import('../read/types/read-types.js'),
    import('../resolve/entry-points/index.js'),
  ])
  const hold = (key: readonly [string, ...unknown[]], work: (part: Job) => void): void => {
    kept(job, key, (part) => part.attempt(() => work(part)) ?? null)
  }
  /** What is wrong in a file is reported by the outputs that are made from it, if there are any. */
  const readQuietly = (part: Job, file: string): TypesSchema | undefined => {
    const reader = new Job(job.workspace)
    const schema = readTypes(reader, file, undefined, 'optional')
    part.replay({ ...reader.record(), diagnostics: [] })
    return schema
  }
  if (held.length) {
    hold(['drift of schemas', schemas], (part) => {
      const all = schemas.flatMap(
        (file) => (held.includes(file) ? readTypes(part, file, undefined, 'optional') : readQuietly(part, file)) ?? [],
      )
      for (const group of groupBy(
        all.filter(({ file }) => held.includes(file)),
        ({ source }) => source && (findScript(part, source.file) ?? source.file),
      ).values())
        part.attempt(() => holdSchemas(part, group, all))
    })
  }
  for (const { file, source } of declarations.length ? entryPoints(job) : []) {
    if (!source || TYPESCRIPT.test(source) || !declarations.includes(file)) continue
    hold([`drift of ${file}`, source], (part) => {
      const schema = readQuietly(part, file)
      if (schema) holdDeclarations(part, schema, source)
    })
  }
}

function usualSchemas(job: Job): string[] {
  return ['types', 'types.xml'].flatMap((start) =>
    job.kind(start) ? filesAt(job, start, XML_FILE).filter((file) => XML_FILE.test(file)) : [],
  )
}

/** Whether a file may be a schema with a `source`. Most projects have none, and need not load what would read it. */
function namesSource(job: Job, file: string): boolean {
  return NAMES_SOURCE.test(job.readAsSaved(file)?.text ?? '')
}
