import type { Location } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { commonBuiltInNames } from '../../model/built-ins.js'
import { freeNames } from '../../model/type-expression/traverse.js'
import type { TypeNode } from '../../model/type-expression/tree.js'
import { looksLikeTypeParameter, type TypeIndex } from '../../model/type-index.js'
import type { Signature, TypeDefinition, TypeReference, TypesSchema } from '../../model/types.js'
import { didYouMean, nearest } from '../../text/suggest.js'
import { type ProjectNames, projectNames } from './project-names.js'

/** A search for a near name reads every known one, so only this many are made in a run. */
const MOST_SEARCHES = 50
/** A name further into a type than this is reported at the type's start. */
const SEARCHED_LENGTH = 1000

/** Every name in a type is defined, imported, built in, a type parameter, or declared elsewhere in the project. */
export function knownTypes(job: Job, schema: TypesSchema, index: TypeIndex): void {
  // Types with the same text share a tree, so a tree that passed is not checked again.
  const sound = new Set<TypeNode>()
  const check = (owner: TypeDefinition, reference: TypeReference | undefined, signature?: Signature): void => {
    if (!reference || sound.has(reference.tree)) return
    const unknown = freeNames(reference.tree).filter(
      (name) => !index.resolve(name, owner) && !index.enumValue(name, owner),
    )
    if (!unknown.length && !owner.parent) sound.add(reference.tree)
    for (const name of unknown) {
      const parameters = [...owner.typeParameters, ...(signature?.typeParameters ?? [])]
      if (looksLikeTypeParameter(name) || parameters.some((parameter) => parameter.name === name)) continue
      reportIfUnknown(job, name, placeOf(name, reference), projectNames(job, schema), index)
    }
  }
  for (const definition of schema.types) {
    if (definition.aliasOf) continue
    for (const base of [...definition.extends, ...(definition.implements ?? [])]) check(definition, base)
    for (const { setType } of definition.members) if (setType) check(definition, setType)
    // The `closure` attribute is left out: it names what the project's externs declare.
    for (const { signature, type } of [definition, ...definition.members]) {
      if (!signature) check(definition, type)
      else for (const used of referencesIn(signature)) check(definition, used, signature)
    }
  }
}

/** Every name in the types that a script uses, as in its `@param` tags, must be known in the same way. */
export function knownInScript(job: Job, references: readonly TypeReference[], index: TypeIndex): void {
  for (const reference of references) {
    for (const name of freeNames(reference.tree)) {
      if (index.resolve(name) || index.enumValue(name) || looksLikeTypeParameter(name)) continue
      reportIfUnknown(job, name, placeOf(name, reference), projectNames(job, reference.location), index)
    }
  }
}

function referencesIn({ args, returns, throws }: Signature): (TypeReference | undefined)[] {
  const references = [returns]
  for (const arg of args) for (const { type } of arg.members ?? [arg]) references.push(type)
  for (const { type } of throws ?? []) references.push(type)
  return references
}

function reportIfUnknown(job: Job, name: string, at: Location, project: ProjectNames, index: TypeIndex): void {
  if (project.names.has(name)) return
  const dot = name.lastIndexOf('.')
  if (dot < 0 || project.namespaces.has(name.slice(0, dot))) {
    job.warn(`Unknown type "${name}".`, at, suggestion(job, name, project, index))
    return
  }
  // An unknown namespace is taken for another package's, unless it looks like a typo for one of ours that has this
  // type.
  if (!project.names.has(name.slice(dot + 1))) return
  const meant = nearest(name.slice(0, dot), project.namespaces)
  const fullName = meant + name.slice(dot)
  if (meant && project.names.has(fullName)) job.warn(`Unknown type "${name}".`, at, `Did you mean "${fullName}"?`)
}

function suggestion(job: Job, name: string, project: ProjectNames, index: TypeIndex): string | undefined {
  const made = job.once('type suggestions', () => new Map<string, string | undefined>())
  if (!made.has(name) && made.size < MOST_SEARCHES) {
    made.set(name, didYouMean(name, [...index.fullNames, ...project.names, ...commonBuiltInNames()]))
  }
  return made.get(name)
}

function placeOf(name: string, { tree: { text = '' }, location }: TypeReference): Location {
  const offset = text.slice(0, SEARCHED_LENGTH).indexOf(name)
  return offset > 0 && !text.slice(0, offset).includes('\n')
    ? { ...location, column: location.column + offset }
    : location
}
