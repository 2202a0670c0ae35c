import type { Embed, TypeImport, TypesSchema } from '../../model/types.js'
import { InputError, type Location } from '../../source/diagnostic.js'
import type { Job } from '../../source/job.js'
import { LIMITS } from '../../source/limits.js'
import { commaList } from '../../source/text.js'
import { filesAt } from '../../source/walk.js'
import { schemaKind, schemaRoot } from '../schema-root.js'
import type { Element } from '../xml/element.js'
import { DEFINITION_ELEMENTS, definitionsOf, descriptionAttribute, qualified } from './definitions.js'

/**
 * Reads a types schema and those that it embeds, once a run. Problems go to the job;
 * if the file is missing or malformed there is no schema. `at` is where the file was named.
 */
export function readTypes(job: Job, file: string, at?: Location): TypesSchema | undefined {
  return readEmbedded(job, file, at, [])
}

/** Reads the types schemas at some paths. In a folder, XML of any other kind is passed over. */
export function readTypesAt(job: Job, paths: readonly string[], at?: Location): TypesSchema[] {
  return paths.flatMap((start) => {
    const isFolder = job.kind(start) === 'folder'
    const files = job.attempt(() =>
      filesAt(job, start, /\.xml$/i, at).filter((file) => !isFolder || schemaKind(job, file, at) === 'types'),
    )
    return (files ?? []).flatMap((file) => readTypes(job, file, at) ?? [])
  })
}

function readEmbedded(
  job: Job,
  path: string,
  at: Location | undefined,
  embedders: readonly string[],
): TypesSchema | undefined {
  const file = job.workspace.relative(path)
  return job.attempt(() => {
    if (embedders.includes(file)) {
      throw new InputError(
        `Embeds form a cycle: ${[...embedders.slice(embedders.indexOf(file)), file].join(' → ')}.`,
        at,
      )
    }
    if (embedders.length > LIMITS.nesting)
      throw new InputError(`Embeds nest deeper than the limit of ${LIMITS.nesting} levels.`, at)
    return job.once(`types ${file}`, (reader) =>
      schemaOf(reader, schemaRoot(reader, file, 'types', at), [...embedders, file]),
    )
  })
}

function schemaOf(job: Job, root: Element, embedders: readonly string[]): TypesSchema {
  root.expect(['namespace', 'ns'], [...DEFINITION_ELEMENTS, 'import', 'embed'])
  const namespace = (root.text('namespace') ?? root.text('ns'))?.trim() || undefined
  return {
    kind: 'types',
    file: root.location.file,
    namespace,
    types: root.childrenNamed(...DEFINITION_ELEMENTS).flatMap((element) => definitionsOf(job, element, namespace)),
    imports: root.childrenNamed('import').flatMap((element) => importOf(element) ?? []),
    embeds: root.childrenNamed('embed').flatMap((element) => embedOf(job, element, embedders) ?? []),
    location: root.location,
  }
}

function importOf(element: Element): TypeImport | undefined {
  element.expect(['from', 'name', 'ns', 'link', 'desc'])
  const [name, from] = [element.required('name'), element.required('from')]
  if (!name || !from) return undefined
  const namespace = element.text('ns')?.trim() || from.replace(/^node:/, '')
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

function embedOf(job: Job, element: Element, embedders: readonly string[]): Embed | undefined {
  element.expect(['src', 'path', 'ignore', 'namespace', 'closure', 'externs', 'no-suppress'])
  const attribute = element.has('path') ? 'path' : 'src'
  const path = element.required(attribute)
  const schema = path && readEmbedded(job, path, element.locate(attribute), embedders)
  if (!path || !schema) return undefined
  const setting = (name: string): boolean | undefined => (element.has(name) ? element.flag(name) : undefined)
  return {
    schema,
    path,
    ignore: commaList(element.text('ignore')),
    namespace: setting('namespace'),
    closure: setting('closure'),
    externs: setting('externs'),
    noSuppress: setting('no-suppress'),
    location: element.location,
  }
}
