import type { Location } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import type { Job } from '../../job/job.js'
import { makeDefinition } from '../../model/build.js'
import { impliedNamespace } from '../../model/schema-queries.js'
import { printType } from '../../model/type-expression/print.js'
import { named, type TypeNode } from '../../model/type-expression/tree.js'
import type { TypeDefinition, TypeImport } from '../../model/types.js'
import { type DocComment, docCommentsIn, type Tag } from './comment.js'
import { membersOfTags } from './properties.js'
import { partsOf, splitType } from './tag-parts.js'
import { withTags } from './tag-prose.js'
import { callbackType, templateNames, typeOfTag, typeParametersOfTag } from './tag-types.js'

/** A `@typedef` or a `@callback`, with the tags that belong to it. */
interface Typedef {
  readonly head: Tag
  readonly tags: Tag[]
  /** The text before the comment's first tag, which only the first typedef in the comment gets. */
  readonly lead: string
}

const PROPERTY_TAGS = ['prop', 'property']
const BASE_TAGS = ['extends', 'augments']
/** The tags whose whole meaning goes into the definition, so that they are not repeated in its description. */
const ABSORBED = [...PROPERTY_TAGS, ...BASE_TAGS, 'type', 'this', 'import']

/** The `@typedef`, `@callback` and `@import` tags of a JavaScript file. */
export function readJsdoc(job: Job, file: string): (TypeDefinition | TypeImport)[] {
  return docCommentsIn(job.read(file)).flatMap((comment) => [
    ...comment.tags.filter(({ name }) => name === 'import').flatMap((tag) => importsOf(job, tag)),
    ...typedefsIn(comment).flatMap((typedef) => readTypedef(job, typedef, comment.declares)),
  ])
}

function typedefsIn({ description, tags }: DocComment): Typedef[] {
  const typedefs: Typedef[] = []
  const leading: Tag[] = []
  for (const tag of tags) {
    if (tag.name !== 'typedef' && tag.name !== 'callback') (typedefs.at(-1)?.tags ?? leading).push(tag)
    else
      typedefs.push(
        typedefs.length ? { head: tag, tags: [], lead: '' } : { head: tag, tags: leading, lead: description },
      )
  }
  const templates = tags.filter(({ name }) => name === 'template').slice(0, LIMITS.typeParameters)
  return typedefs.map((typedef) => withTemplates(typedef, templates))
}

/** A `@template` applies to its whole comment, so a typedef with none borrows those of its neighbours that it uses. */
function withTemplates(typedef: Typedef, others: readonly Tag[]): Typedef {
  if (!others.length || typedef.tags.some(({ name }) => name === 'template')) return typedef
  const used = new Set(
    [typedef.head, ...typedef.tags].flatMap(({ text }) => splitType(text).type?.match(/[\w$]+/g) ?? []),
  )
  const borrowed = others.filter((tag) => templateNames(tag).some((name) => used.has(name)))
  return { ...typedef, tags: [...borrowed, ...typedef.tags] }
}

function readTypedef(job: Job, { head, tags, lead }: Typedef, declared = ''): (TypeDefinition | TypeImport)[] {
  const { location } = head
  const { name: written, type, description: text } = partsOf(head.text)
  const name = written || declared
  if (!name) {
    job.warn(`This @${head.name} is left out: it has no name.`, location, 'Put the name after the type.')
    return []
  }
  const tagged = (...names: string[]): Tag[] => tags.filter((tag) => names.includes(tag.name))
  const description = withTags(
    [lead, text].filter(Boolean).join('\n\n'),
    tags.filter((tag) => !ABSORBED.includes(tag.name)),
  )
  const typed = type ? head : tagged('type')[0]
  const tree = head.name === 'callback' ? callbackType(job, tags) : typed ? typeOfTag(job, typed) : named('Object')
  const imported = importNamed(name, tree, location)
  if (imported) return [{ ...imported, description }]
  const typeParameters = tagged('template').flatMap((tag) => typeParametersOfTag(job, tag))
  const { members, nested } = membersOfTags(job, tagged(...PROPERTY_TAGS), name, typeParameters)
  const definition = makeDefinition({
    kind: 'type',
    name,
    description,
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
