// Writes a planned reference. The text depends only on the plan, the project's templates and the links that it asks for.
import type { Job } from '../../job/job.js'
import { allReexports } from '../../model/schema-queries.js'
import { named } from '../../model/type-expression/tree.js'
import type { Member, Signature, TypeDefinition } from '../../model/types.js'
import { constructorsOf, type Entry } from './entries.js'
import { code, linked, paragraphs } from './markdown/inline.js'
import { type FindOnPages, type Links, Names } from './names.js'
import { optionsOf } from './options.js'
import type { Context } from './parts/context.js'
import { declarationPart } from './parts/declaration.js'
import { functionPart, methodPart } from './parts/functions.js'
import { indexPart } from './parts/index.js'
import { typePart } from './parts/types.js'
import { constantPart, enumPart, reexportNote, reexportPart } from './parts/values.js'
import { type IndexedModule, identityOf, type ReferencePlan, type Section } from './plan.js'

/** The blocks of a reference, one by one. `anchors` has the anchor of each of the plan's sections. */
export function* referenceBlocks(
  job: Job,
  plan: ReferencePlan,
  anchors: readonly string[],
  onPages: FindOnPages,
): Generator<string> {
  const hrefs = new Map(plan.sections.map((section, index) => [section, `#${anchors[index]}`]))
  const linkTo = (section: Section, markup = section.markup): string => linked(markup, hrefs.get(section))
  const own = new Map(
    [...hrefs].flatMap(([section, href]) => declaredIn(section).map((item) => [identityOf(item), href])),
  )
  const links: Links = { own, onPages }
  const homes = homesOfOptions(plan.sections, links)
  if (plan.untitled) yield introduction(plan.untitled, links)
  yield indexPart(job, plan.sections, linkTo)
  for (const [section, href] of hrefs) {
    const context: Context = {
      job,
      section,
      href,
      linkTo: (other) => linkTo(other),
      explaining: (option) => homes.get(identityOf(option)),
    }
    const body =
      section.kind === 'module' && plan.isWhole ? introduction(section.module, links) : bodyOf(context, links)
    yield paragraphs(`${'#'.repeat(section.level)} ${section.markup}`, body)
  }
}

/** The definitions or methods that a section documents. */
function declaredIn(section: Section): readonly (TypeDefinition | Member)[] {
  if (section.kind === 'method') return section.overloads
  return section.kind === 'entry' && !section.sameAs ? section.entry.definitions : []
}

function introduction({ schemas, index, otherPaths = [] }: IndexedModule, links: Links): string {
  const names = new Names(index, links)
  const stars = allReexports(schemas).filter(({ name, internal }) => !name && !internal)
  return paragraphs(
    ...schemas.map(({ description = '' }) => names.prose(description)),
    stars.map(reexportNote).join(' '),
    otherPaths.length > 0 && `The same names are exported by ${otherPaths.map((path) => code(path)).join(', ')}.`,
  )
}

function bodyOf(context: Context, links: Links): string {
  const { section } = context
  const names = new Names(section.module.index, links)
  if (section.kind !== 'method' && section.kind !== 'entry') return ''
  const { sameAs } = section
  if (!sameAs) {
    return section.kind === 'method'
      ? methodPart(context, names.of(section.owner), section.overloads)
      : entryBody(context, names, section.entry)
  }
  if (sameAs.module !== section.module)
    return `The same as ${context.linkTo(sameAs)} in ${code(sameAs.module.importPath ?? '')}.`
  const [own] = section.kind === 'method' ? section.overloads : section.entry.definitions
  const isSaid = declaredIn(sameAs).some(({ description }) => description === own?.description)
  return declarationPart(
    context,
    section.kind === 'method' ? names.of(section.owner) : names,
    { description: isSaid ? '' : (own?.description ?? ''), deprecated: own?.deprecated },
    { notes: [`Another name for ${context.linkTo(sameAs)}.`] },
  )
}

function entryBody(context: Context, names: Names, { definitions, reexport }: Entry): string {
  if (reexport) return reexportPart(context, names, reexport)
  const [first] = definitions
  if (first?.aliasOf) {
    const note = `Another name for ${names.of(first).markup(named(first.aliasOf))}.`
    return declarationPart(
      context,
      names.of(first),
      { description: '', deprecated: first.deprecated },
      { notes: [note] },
    )
  }
  const functions = definitions.filter(({ kind }) => kind === 'method')
  return paragraphs(
    functions[0] && functionPart(context, names.of(functions[0]), functions),
    ...definitions.map((definition) => definitionPart(context, names.of(definition), definition)),
  )
}

function definitionPart(context: Context, names: Names, definition: TypeDefinition): string {
  switch (definition.kind) {
    case 'method':
      return ''
    case 'const':
      return constantPart(context, names, definition)
    case 'enum':
      return enumPart(context, names, definition)
    case 'namespace':
      return declarationPart(context, names, definition, {})
    default:
      return typePart(context, names, definition)
  }
}

/** The first section that takes each option, by the option's identity. */
function homesOfOptions(sections: readonly Section[], links: Links): Map<string, Section> {
  const homes = new Map<string, Section>()
  for (const section of sections) {
    for (const [owner, signature] of signaturesIn(section)) {
      const names = new Names(section.module.index, links, owner).within(signature.typeParameters)
      const identities = signature.args
        .flatMap((arg) => optionsOf(arg, names))
        .flatMap((option) => (option.owner ? identityOf(option.member) : []))
      for (const identity of identities) if (!homes.has(identity)) homes.set(identity, section)
    }
  }
  return homes
}

function signaturesIn(section: Section): [owner: TypeDefinition, signature: Signature][] {
  const of = (owner: TypeDefinition, items: readonly { signature?: Signature }[]): [TypeDefinition, Signature][] =>
    items.flatMap(({ signature }) => (signature ? [[owner, signature]] : []))
  if (section.kind === 'method') return of(section.owner, section.overloads)
  if (section.kind !== 'entry' || section.sameAs) return []
  return section.entry.definitions.flatMap((each) => (each.aliasOf ? [] : of(each, [each, ...constructorsOf(each)])))
}
