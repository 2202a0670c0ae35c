import type { Location } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { makeDefinition } from '../../model/build.js'
import { impliedNamespace } from '../../model/schema-queries.js'
import { printType } from '../../model/type-expression/print.js'
import { named, type TypeNode } from '../../model/type-expression/tree.js'
import type { TypeDefinition, TypeImport } from '../../model/types.js'
import { docCommentsIn, type Tag, tagsNamed } from './comment.js'
import { documentationOf } from './documentation.js'
import { membersOfTags } from './properties.js'
import { partsOf } from './tag-parts.js'
import { callbackType, typeOfTag, typeParametersOfTag } from './tag-types.js'
import { type Typedef, typedefsIn } from './typedefs.js'

const PROPERTY_TAGS = ['prop', 'property']
const BASE_TAGS = ['extends', 'augments']
/** The tags whose whole meaning goes into the definition, so that they are not repeated in its description. */
const ABSORBED = [...PROPERTY_TAGS, ...BASE_TAGS, 'type', 'this', 'import']

/** The `@typedef`, `@callback` and `@import` tags of a JavaScript file. */
export function readJsdoc(job: Job, file: string): (TypeDefinition | TypeImport)[] {
  return docCommentsIn(job.read(file)).flatMap((comment) => [
    ...comment.tags.filter(({ name }) => name === 'import').flatMap((tag) => importsOf(job, tag)),
    ...typedefsIn(comment).flatMap((typedef) => readTypedef(job, typedef)),
  ])
}

function readTypedef(job: Job, typedef: Typedef): (TypeDefinition | TypeImport)[] {
  const { name, head } = typedef
  if (!name) {
    job.warn(`This @${head.name} is left out: it has no name.`, head.location, 'Put the name after the type.')
    return []
  }
  const definitions = definitionsOfTypedef(job, typedef)
  const [{ type, description }] = definitions
  const imported = type && importNamed(name, type.tree, head.location)
  return imported ? [{ ...imported, description }] : definitions
}

/** The definition that a typedef makes, followed by those of its nested properties. */
export function definitionsOfTypedef(
  job: Job,
  { name, head, tags, lead }: Typedef,
): [TypeDefinition, ...TypeDefinition[]] {
  const { location } = head
  const { type, description: text } = partsOf(head.text)
  const tagged = (...names: string[]): Tag[] => tagsNamed({ tags }, ...names)
  const rest = tags.filter((tag) => !ABSORBED.includes(tag.name))
  const documentation = documentationOf({ description: [lead, text].filter(Boolean).join('\n\n'), tags: rest })
  const typed = type ? head : tagged('type')[0]
  const tree = head.name === 'callback' ? callbackType(job, tags) : typed ? typeOfTag(job, typed) : named('Object')
  const typeParameters = tagged('template').flatMap((tag) => typeParametersOfTag(job, tag))
  const { members, nested } = membersOfTags(job, tagged(...PROPERTY_TAGS), name, typeParameters)
  const definition = makeDefinition({
    kind: 'type',
    name,
    ...documentation,
    typeParameters,
    type: printType(tree) === 'Object' ? undefined : { tree, location },
    extends: tagged(...BASE_TAGS).map((tag) => ({
      tree: typeOfTag(job, tag, tag.text.startsWith('{') ? undefined : tag.text),
      location: tag.location,
    })),
    members,
    location,
  })
  return [definition, ...nested]
}

/** The `<import>` that a typedef amounts to, unless it gives the type another name. */
function importNamed(local: string, tree: TypeNode, location: Location): TypeImport | undefined {
  const dot = local.lastIndexOf('.')
  const name = local.slice(dot + 1)
  if (tree.kind !== 'import' || tree.name !== name || tree.args.length) return undefined
  const namespace = dot > 0 ? local.slice(0, dot) : impliedNamespace(tree.module)
  return { name, from: tree.module, namespace, fullName: `${namespace}.${name}`, description: '', location }
}

/** Reads `@import { A, B as C } from 'module'`. */
function importsOf(job: Job, { text, location }: Tag): (TypeDefinition | TypeImport)[] {
  const [, list, module] = text.match(/^\{([^{}]*)\}\s*from\s*['"]([^'"]+)['"]/) ?? []
  if (list === undefined || !module) {
    job.warn('This @import is left out: a schema imports types by name.', location)
    return []
  }
  return [...list.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g)].map(([, name = '', local = name]) => {
    const tree: TypeNode = { kind: 'import', module, name, args: [] }
    return (
      importNamed(local, tree, location) ??
      makeDefinition({ kind: 'type', name: local, type: { tree, location }, location })
    )
  })
}
