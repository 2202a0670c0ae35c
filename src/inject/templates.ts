import { InputError } from '../diagnostics/diagnostic.js'
import type { SourceFile } from '../diagnostics/source-file.js'
import { commentText } from '../emit/comment.js'
import { repairedForComments } from '../emit/jsdoc/for-comments.js'
import { delegatingMembers, memberDocs, methodDocs, tagsFor } from '../emit/jsdoc/function-docs.js'
import type { CommentScope } from '../emit/jsdoc/names.js'
import type { Dialect } from '../emit/jsdoc/spelling.js'
import type { TagSite } from '../emit/jsdoc/tags.js'
import type { Job } from '../job/job.js'
import { groupBy } from '../js-utils/group-by.js'
import { definesType } from '../model/schema-queries.js'
import type { TypeIndex } from '../model/type-index.js'
import type { TypeDefinition } from '../model/types.js'
import { type Edit, splice } from '../text/splice.js'
import { didYouMean } from '../text/suggest.js'
import { findComments, indentBefore, type ScriptComment } from './comments.js'
import { withGutter } from './doc-tags.js'

const TEMPLATE_TAG = /@(methodType|fnType|constructor)[ \t]+\{[ \t]*[!?]?([^\s{}]+)[ \t]*\}/g
const EMPTY_SUBCLASS =
  /(\s*(?:export\s+(?:default\s+)?|(?:(?:const|let|var)\s+)?[\w$.]+\s*=\s*)?class\s+(?:[\w$]+\s+)?extends\s+([\w$.]+)\s*\{)\s*\}/y

/** A script with its `@methodType`, `@fnType` and `@constructor` tags filled from the types. */
export function fillTemplate(job: Job, source: SourceFile, index: TypeIndex, dialect: Dialect): string {
  const definitions = index.types.filter(({ kind }) => kind !== 'namespace')
  const types: Types = {
    scope: { index, dialect, naming: 'full' },
    byName: groupBy(definitions, ({ name }) => name),
    byFullName: groupBy(definitions, ({ fullName }) => fullName),
  }
  const docComments = findComments(source.text).filter(({ text }) => text.startsWith('/**'))
  const edits = docComments.flatMap((comment) =>
    [...comment.text.matchAll(TEMPLATE_TAG)].flatMap(({ 0: whole, 1: tag, 2: name = '', index: offset }) => {
      const start = comment.start + offset
      const gutter = `${indentBefore(source.text, comment.start) ?? ''} * `
      const docs = (lines: string[]): Edit => ({ start, end: start + whole.length, text: withGutter(lines, gutter) })
      const fill = (): Edit[] => {
        if (tag === 'methodType') return [docs(method(name, types))]
        if (tag === 'fnType') return [docs(member(name, types))]
        const site = siteOf(name, types, definesType)
        return [docs(classDocs(site)), classBody(source.text, comment, site)]
      }
      return job.attempt(fill, source.locate(start)) ?? []
    }),
  )
  return splice(source.text, edits)
}

interface Types {
  readonly scope: CommentScope
  readonly byName: ReadonlyMap<string, readonly TypeDefinition[]>
  readonly byFullName: ReadonlyMap<string, readonly TypeDefinition[]>
}

/** The definition that a tag names. Of several with that name, it is the last that suits the tag. */
function siteOf(name: string, { scope, byName, byFullName }: Types, suits: (type: TypeDefinition) => boolean): TagSite {
  const namesakes = byFullName.get(name) ?? byName.get(name) ?? []
  const type = namesakes.findLast(suits) ?? namesakes.at(-1)
  if (type) return { ...scope, owner: repairedForComments(type, scope) }
  const hint = didYouMean(name, [...byName.keys(), ...byFullName.keys()]) ?? 'Name its schema with --types.'
  throw new InputError(`Unknown type "${name}".`, undefined, hint)
}

function method(name: string, types: Types): string[] {
  const site = siteOf(name, types, ({ kind }) => kind === 'method')
  if (!site.owner.signature) throw new InputError(`"${name}" is not a <method>.`)
  return methodDocs(site.owner.signature, site)
}

function member(path: string, types: Types): string[] {
  const dot = path.lastIndexOf('.')
  if (dot < 0) throw new InputError(`"${path}" names no member.`, undefined, 'Write it as "Type.member".')
  const site = siteOf(path.slice(0, dot), types, definesType)
  const { owner } = site
  const name = path.slice(dot + 1)
  const functions = owner.members.filter(({ signature }) => signature)
  const found = functions.find((item) => item.name === name)
  if (!found?.signature) {
    throw new InputError(
      `"${owner.fullName}" has no function "${name}".`,
      undefined,
      didYouMean(
        name,
        functions.map((item) => item.name),
      ),
    )
  }
  return [...(found.kind === 'constructor' ? descriptionOf(owner) : []), ...memberDocs(found, found.signature, site)]
}

function classDocs(site: TagSite): string[] {
  return [...descriptionOf(site.owner), ...tagsFor(site.owner, site)]
}

function descriptionOf({ description }: TypeDefinition): string[] {
  return description ? [commentText(description)] : []
}

function classBody(source: string, comment: ScriptComment, site: TagSite): Edit {
  EMPTY_SUBCLASS.lastIndex = comment.end
  const [whole, head, base] = EMPTY_SUBCLASS.exec(source) ?? []
  if (!whole || !head || !base) {
    throw new InputError(
      'This tag must stand above an empty subclass.',
      undefined,
      `Write "class ${site.owner.name} extends Base {}" under it.`,
    )
  }
  const indent = indentBefore(source, comment.start) ?? ''
  const text = ['', ...delegatingMembers(site, base, `${indent}  `), indent].join('\n')
  return { start: comment.end + head.length, end: comment.end + whole.length - 1, text }
}
