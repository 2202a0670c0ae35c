import path from 'node:path'
import type { TypalOptions } from '../../types/typal.js'
import { InputError, UsageError } from '../diagnostics/diagnostic.js'
import { SCRIPT_NAMES, XML_FILE } from '../disk/file-kinds.js'
import { formatted, formattedParts } from '../format/formatted.js'
import { rewriteScript } from '../inject/rewrite.js'
import type { Job } from '../job/job.js'
import { STDOUT } from '../job/output.js'
import { expandPatterns } from '../job/patterns.js'
import { filesAt } from '../job/walk.js'
import { TypeIndex } from '../model/type-index.js'
import { readTypesAt } from '../read/types/read-types.js'
import { withLineEnds } from '../text/encoding.js'
import { validateTypes } from '../validate/types/index.js'
import { knownInScript } from '../validate/types/known-types.js'

/** Each of these flags replaces the usual work of rewriting scripts. */
const TASK_FLAGS = { template: '--template', migrate: '--migrate', dts: '--dts', jsonSchema: '--json-schema' } as const

export async function typalJob(job: Job, typed: TypalOptions): Promise<void> {
  checkOptions(typed)
  const [sources, types] = [await expandPatterns(job, typed.sources), await expandPatterns(job, typed.types)]
  const options = { ...typed, sources, types }
  if (options.template) await fillTemplates(job, options, options.template)
  else if (options.migrate) await migrateScripts(job, options)
  else if (options.dts || options.jsonSchema) await convertSchemas(job, options)
  else await rewriteScripts(job, options)
}

function checkOptions(options: TypalOptions): void {
  const tasks = Object.entries(TASK_FLAGS).flatMap(([key, flag]) =>
    options[key as keyof typeof TASK_FLAGS] ? flag : [],
  )
  if (tasks.length > 1) throw new UsageError(`${tasks.join(' and ')} cannot be used together.`)
  if (options.root && !options.jsonSchema) throw new UsageError('--root goes with --json-schema.')
  if (!options.sources.length) throw new UsageError('Name a source file or folder. See --help.')
}

async function rewriteScripts(job: Job, options: TypalOptions): Promise<void> {
  const schemas = readTypesAt(job, options.types ?? [])
  await eachScript(job, options.sources, options.output, async (part, file, output) => {
    const isInPlace = !output || part.workspace.relative(output) === file
    const source = part.readAsSaved(file)
    // A file that is not text is passed over, since MPEG videos end in `.ts` too.
    if (!source) return
    // A copy may be saved in another encoding, so all of its text must be understood.
    if (!isInPlace) part.read(file)
    if (XML_FILE.test(file)) {
      throw new InputError(
        `${file} is a schema, not a script.`,
        undefined,
        `Add --dts, or name a script with the line "/* typal ${file} */".`,
      )
    }
    const rewrite = rewriteScript(part, source, { ...options, schemas })
    const used = [...rewrite.schemas, ...schemas]
    validateTypes(part, used)
    if (used.length && rewrite.params.length) knownInScript(part, rewrite.params, new TypeIndex(used))
    const name = nameOf(output, file)
    const text = isInPlace
      ? await formattedParts(part, options, name, rewrite.text, rewrite.blocks)
      : await formatted(part, options, name, rewrite.text)
    part.emit({ path: output ?? file, text, spliced: isInPlace })
  })
}

async function fillTemplates(job: Job, options: TypalOptions, target: string): Promise<void> {
  const { fillTemplate } = await import('../inject/templates.js')
  const schemas = readTypesAt(job, options.types ?? [])
  validateTypes(job, schemas)
  await eachScript(job, options.sources, target, async (part, file, output = target) => {
    const source = part.read(file)
    const text = fillTemplate(part, source, new TypeIndex(schemas), options.closure ? 'closure' : 'typescript')
    const final = await formatted(part, options, nameOf(output, file), withLineEnds(text, source.format.lineEnd))
    part.emit({ path: output, text: final })
  })
}

async function migrateScripts(job: Job, { sources, output = STDOUT }: TypalOptions): Promise<void> {
  const { migrate } = await import('./migrate.js')
  job.emit({ path: output, text: migrate(job, sources) })
}

async function convertSchemas(job: Job, options: TypalOptions): Promise<void> {
  const { sources, output = STDOUT, dts, root } = options
  const schemas = readTypesAt(job, sources)
  validateTypes(job, schemas)
  if (job.failed) return
  if (!schemas.length) throw new InputError(`There is no types schema in ${sources.join(', ')}.`)
  const text = dts
    ? (await import('../emit/declarations/index.js')).emitDeclarations(job, schemas)
    : (await import('../emit/json-schema/index.js')).emitJsonSchema(job, schemas, root)
  job.emit({
    path: output,
    text: await formatted(job, options, nameOf(output, dts ? 'index.d.ts' : 'schema.json'), text),
  })
}

/** The name that tells a formatter the language of an output, which standard output does not have. */
function nameOf(output: string | undefined, otherwise: string): string {
  return output && output !== STDOUT ? output : otherwise
}

/** Gives each script a part of the job, and its output: the one given, or a file of its name if that is a folder. */
async function eachScript(
  job: Job,
  sources: readonly string[],
  output: string | undefined,
  work: (part: Job, file: string, output?: string) => Promise<void>,
): Promise<void> {
  const files = [...new Set(sources.flatMap((source) => filesAt(job, source, SCRIPT_NAMES)))]
  const isFolder = output !== undefined && (/[\\/]$/.test(output) || job.workspace.kind(output) === 'folder')
  const outputs = files.map((file) => (isFolder ? path.join(output, path.basename(file)) : output))
  if (output && output !== STDOUT && new Set(outputs).size < files.length) {
    throw new UsageError(`Several sources would be written to ${isFolder ? 'one file in ' : ''}${output}.`)
  }
  for (const [index, file] of files.entries()) {
    const part = job.part()
    await part.attemptAsync(() => work(part, file, outputs[index]))
  }
}
