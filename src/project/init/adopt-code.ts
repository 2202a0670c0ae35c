import { xmlElement } from '../../emit/schema-xml/markup.js'
import { Job } from '../../job/job.js'
import type { JsonObject } from '../../job/json.js'
import { commandScripts } from '../../job/manifest.js'
import { readCode } from '../../read/code/read-code.js'
import { entryPoints } from '../../resolve/entry-points/index.js'
import { defaultArgumentsFile } from '../../tools/argufy.js'
import { ARGUMENTS, commandLineSection, ownTypesSchemas, type Start, typesSection } from './starters.js'

/** The sections that document a package which has code: its command, its exports and any schemas of its own. */
export function adoptCode(job: Job, manifest: JsonObject): Start[] {
  const api = exportsSomething(job) ? [{ title: 'API', markers: ['<api />'] }] : []
  return [adoptCommand(job, manifest), { sections: [...api, ...typesSection(ownTypesSchemas(job))] }]
}

/** An entry point that cannot be read counts, so that the first build says what is wrong with it. */
function exportsSomething(job: Job): boolean {
  return entryPoints(job).some(({ file }) => {
    const probe = new Job(job.workspace)
    const { types, reexports } = readCode(probe, [file], { infer: false })
    return probe.failed || !!reexports || types.some(({ internal }) => !internal)
  })
}

/** A real program gets a schema with no flags: only its author knows them, and it is not run to find out. */
function adoptCommand(job: Job, manifest: JsonObject): Start {
  const own = defaultArgumentsFile(job)
  const [program] = commandScripts(manifest).keys()
  if (own || !program) return { sections: own ? [commandLineSection(own)] : [] }
  const desc = typeof manifest.description === 'string' ? manifest.description : undefined
  const sample = '<!-- List each flag, as in: <arg boolean name="quiet" short="q">Print less.</arg> -->'
  job.emit({ path: ARGUMENTS, text: `${xmlElement('arguments', { program, desc }, [sample]).join('\n')}\n` })
  return {
    sections: [commandLineSection(ARGUMENTS)],
    // The program has a parser already.
    config: { argufy: [] },
    advice: `List the flags of "${program}" in ${ARGUMENTS}. For a parser of them, give "argufy" an output in the config.`,
  }
}
