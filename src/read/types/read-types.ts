import { dirname, join } from 'node:path'
import { InputError, type Location } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import { nearPathHint } from '../../disk/file-errors.js'
import { CODE_FILE, XML_FILE } from '../../disk/file-kinds.js'
import type { Job } from '../../job/job.js'
import { filesAt } from '../../job/walk.js'
import { impliedNamespace } from '../../model/schema-queries.js'
import type { Embed, Reexport, TypeImport, TypesSchema } from '../../model/types.js'
import { commaList } from '../../text/text.js'
import { schemaKind, schemaRoot } from '../schema-root.js'
import type { SchemaElement } from '../xml/element.js'
import { definitionsIn, descriptionAttribute, qualified } from './definitions.js'
import { expectDialect } from './dialect.js'
import { docTagsOf } from './doc-tags.js'

/** A missing embed is an error, unless the reader can do without its types, as a page can. */
export type Embeds = 'required' | 'optional'

/** The files that a schema is embedded in, outermost first, and what a missing one means to their reader. */
interface Embedding {
  readonly chain: readonly string[]
  readonly embeds: Embeds
}

/**
 * Reads a types schema and those that it embeds, or what a code file exports, once a run. Problems go to the job;
 * if the file is missing or malformed there is no schema. `at` is where the file was named.
 */
export function readTypes(job: Job, file: string, at?: Location, embeds: Embeds = 'required'): TypesSchema | undefined {
  return readEmbedded(job, file, at, { chain: [], embeds })
}

/** Reads the types schemas at some paths. In a folder, XML of any other kind is passed over. */
export function readTypesAt(job: Job, paths: readonly string[], embeds?: Embeds): TypesSchema[] {
  return paths.flatMap((start) => {
    const isFolder = job.kind(start) === 'folder'
    const files = job.attempt(() =>
      filesAt(job, start, XML_FILE).filter((file) => !isFolder || schemaKind(job, file) === 'types'),
    )
    return (files ?? []).flatMap((file) => readTypes(job, file, undefined, embeds) ?? [])
  })
}

function readEmbedded(
  job: Job,
  path: string,
  at: Location | undefined,
  { chain, embeds }: Embedding,
): TypesSchema | undefined {
  const file = job.workspace.relative(path)
  return job.attempt(() => {
    if (chain.includes(file)) {
      throw new InputError(`Embeds form a cycle: ${[...chain.slice(chain.indexOf(file)), file].join(' → ')}.`, at)
    }
    if (chain.length > LIMITS.nesting)
      throw new InputError(`Embeds nest deeper than the limit of ${LIMITS.nesting} levels.`, at)
    return job.once(`types ${file} with ${embeds} embeds`, (linker) => {
      // A missing file is reported at each mention, and a malformed one only once.
      linker.read(file, at)
      linker.noteModelled(file)
      if (CODE_FILE.test(file)) return linker.once(`types ${file}`, (reader) => readModule(reader, file))
      const own = linker.once(ownPartKey(file), (reader) =>
        reader.attempt(() => ownPartOf(reader, schemaRoot(reader, file, 'types'))),
      )
      if (!own) return undefined
      const embedding = { chain: [...chain, file], embeds }
      return { ...own, embeds: own.embeds.flatMap((embed) => withSchema(linker, embed, embedding) ?? []) }
    })
  })
}

function readModule(job: Job, file: string): TypesSchema | undefined {
  // The build turns this `require` into a call that evaluates the reader now, so that a run with no code pays nothing.
  const { readCodeSchema }: typeof import('../code/code-schema.js') = require('../code/code-schema.js')
  return readCodeSchema(job, file)
}

/** An embed whose file is yet to be read. */
interface EmbedRequest extends Omit<Embed, 'schema'> {
  readonly pathLocation: Location
}

/** What a schema's own text says, before the schemas that it embeds are read. */
export type OwnPart = Omit<TypesSchema, 'embeds'> & { readonly embeds: readonly EmbedRequest[] }

/** The key under which a run keeps a schema's own part. An editor fills it from what it has read before. */
export function ownPartKey(file: string): string {
  return `own part of ${file}`
}

export function ownPartOf(job: Job, root: SchemaElement): OwnPart {
  expectDialect(root)
  const namespace = (root.text('namespace') ?? root.text('ns'))?.trim() || undefined
  const description = descriptionAttribute(root)
  const reexports = root.childrenNamed('export').flatMap((element) => reexportOf(element) ?? [])
  return {
    kind: 'types',
    file: root.location.file,
    namespace,
    ...(description && { description }),
    ...sourceOf(job, root),
    types: definitionsIn(job, root, { namespace }),
    imports: root.childrenNamed('import').flatMap((element) => importOf(element) ?? []),
    ...(reexports.length > 0 && { reexports }),
    embeds: root.childrenNamed('embed').flatMap((element) => embedOf(element) ?? []),
    location: root.location,
  }
}

/** The module that `source` names. A path that begins with a dot is from the schema, if there is such a file. */
function sourceOf(job: Job, root: SchemaElement): Pick<TypesSchema, 'source'> | undefined {
  const typed = root.text('source')?.trim()
  if (!typed) return undefined
  const location = root.locate('source')
  const beside = /^\.\.?[\\/]/.test(typed) ? join(dirname(location.file), typed) : undefined
  return { source: { file: job.workspace.relative(beside && job.kind(beside) ? beside : typed), location } }
}

function reexportOf(element: SchemaElement): Reexport | undefined {
  expectDialect(element)
  const from = element.required('from')
  if (!from) return undefined
  const name = element.text('name')?.trim() || undefined
  return {
    name,
    from,
    original: (name && element.text('original')?.trim()) || name || '*',
    typeOnly: element.flag('typeOnly'),
    description: descriptionAttribute(element) || element.description,
    link: element.text('link'),
    ...docTagsOf(element),
    location: element.location,
  }
}

function withSchema(job: Job, { pathLocation, ...embed }: EmbedRequest, embedding: Embedding): Embed | undefined {
  if (embedding.embeds === 'optional' && !job.kind(embed.path)) {
    const hint = nearPathHint(job.workspace.cwd, job.workspace.relative(embed.path))
    job.warn(`The types of ${embed.path} are left out: there is no such file.`, pathLocation, hint)
    return undefined
  }
  const schema = readEmbedded(job, embed.path, pathLocation, embedding)
  return schema && { ...embed, schema }
}

function importOf(element: SchemaElement): TypeImport | undefined {
  expectDialect(element)
  const [name, from] = [element.required('name'), element.required('from')]
  if (!name || !from) return undefined
  const namespace = element.text('ns')?.trim() || impliedNamespace(from)
  const description = descriptionAttribute(element) || element.description
  return {
    name,
    from,
    namespace,
    fullName: qualified(namespace, name),
    description,
    link: element.text('link'),
    location: element.location,
  }
}

function embedOf(element: SchemaElement): EmbedRequest | undefined {
  expectDialect(element)
  const attribute = element.has('path') ? 'path' : 'src'
  const path = element.required(attribute)
  if (!path) return undefined
  const setting = (name: string): boolean | undefined => (element.has(name) ? element.flag(name) : undefined)
  return {
    path,
    pathLocation: element.locate(attribute),
    ignore: commaList(element.text('ignore')),
    namespace: setting('namespace'),
    closure: setting('closure'),
    externs: setting('externs'),
    noSuppress: setting('no-suppress'),
    location: element.location,
  }
}
