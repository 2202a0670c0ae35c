import type { SourceFile } from '../diagnostics/source-file.js'
import { commentText } from '../emit/comment.js'
import { forComments } from '../emit/jsdoc/for-comments.js'
import type { CommentScope } from '../emit/jsdoc/names.js'
import { type Dialect, spell } from '../emit/jsdoc/spelling.js'
import { hasTagName, labelled, memberTag } from '../emit/jsdoc/tags.js'
import { groupBy } from '../js-utils/group-by.js'
import { isOnInstance, keyOf } from '../model/schema-queries.js'
import { parseTypeOrKeep } from '../model/type-expression/parse.js'
import type { TypeNode } from '../model/type-expression/tree.js'
import type { Member, TypeDefinition, TypeReference } from '../model/types.js'
import { type FileFormat, withLineEnds } from '../text/encoding.js'
import type { Edit } from '../text/splice.js'
import { lineEndAt } from './comments.js'
import { type DocTag, withGutter } from './doc-tags.js'

/** A `@param` tag with a type and a name. */
export interface Param extends TypeReference {
  readonly tag: DocTag
  readonly typeText: string
  /** The name as written, with any brackets and default. */
  readonly label: string
  readonly name: string
  /** The offset just after the label. */
  readonly labelEnd: number
}

export function paramsAmong(source: SourceFile, tags: readonly DocTag[]): Param[] {
  return tags.flatMap((tag) => {
    if (tag.name !== 'param' || !tag.type) return []
    const from = tag.type.end + 1
    const line = source.text.slice(from, Math.min(tag.end, lineEndAt(source.text, from)))
    const [whole, label, optionalName] = /^[ \t]*(\[([^\s=\]]+)(?:=.*?)?\](?=\s|$)|[^\s[]\S*)/.exec(line) ?? []
    if (!whole || !label) return []
    const { text, start } = tag.type
    return {
      tag,
      typeText: text,
      tree: parseTypeOrKeep(text),
      location: source.locate(start),
      label,
      name: optionalName ?? label,
      labelEnd: from + whole.length,
    }
  })
}

/** The edits that give each parameter of a known type that type's description and a line for each member. */
export function expandParams(
  source: string,
  params: readonly Param[],
  known: ReadonlyMap<string, TypeDefinition>,
  scope: CommentScope,
  lineEnd: FileFormat['lineEnd'],
): Edit[] {
  const linesByOwner = groupBy(params, ownerOf)
  return params.flatMap((param) => {
    const subject = subjectOf(param.tree)
    const found = subject.kind === 'name' && !param.name.includes('.') ? known.get(subject.name) : undefined
    if (!found) return []
    const [type = found] = forComments([found], scope)
    const members = type.noExpand ? [] : type.members.filter(isShown)
    // Brackets already say that the parameter is optional.
    const written = param.label.startsWith('[') ? param.typeText.replace(/=$/, '') : param.typeText
    const head = `@param {${type.spread ? spread(written, subject, members, scope.dialect) : written}} `
    const memberLines = members.map((member) => memberTag(member, { ...scope, owner: type }, param.name))
    const own = source.slice(param.labelEnd, param.tag.end)
    const added = withGutter(['', ...memberLines], param.tag.gutter)
    // A type with no members generates no member lines, so any that are there are the author's and are kept.
    const oldLines = (type.members.length && linesByOwner.get(param.name)) || []
    linesByOwner.delete(param.name)
    return [
      {
        start: param.tag.start,
        end: param.tag.end,
        text: withLineEnds(head + describe(param, own, type) + added, lineEnd),
      },
      ...oldLines.map(({ tag }) => ({ start: tag.before, end: tag.end, text: '' })),
    ]
  })
}

/**
 * A parameter's label and description. The type's description replaces a one-line description or an older copy of
 * itself, but the author's longer text is kept.
 */
function describe({ label, tag }: Param, own: string, { description }: TypeDefinition): string {
  const text = commentText(description)
  const [ownFirst = '', ...ownRest] = own.trim().split(/\r\n?|\n/)
  const isOlderCopy = text.startsWith(`${ownFirst.trimEnd()}\n`)
  return !text || (ownRest.length && !isOlderCopy) ? label + own : withGutter([labelled(label, text)], tag.gutter)
}

/** The `owner` of a parameter named `owner.member`. A deeper name is never generated, so it has no owner. */
function ownerOf({ name }: Param): string | undefined {
  return /^([^.]+)\.[^.[]*$/.exec(name)?.[1]
}

function isShown(member: Member): boolean {
  return isOnInstance(member) && !member.aliasOf && hasTagName(member)
}

function subjectOf(node: TypeNode): TypeNode {
  return node.kind === 'nonNull' || node.kind === 'nullable' || node.kind === 'optional' ? subjectOf(node.of) : node
}

/** The parameter's type with the members written out in place of the name. */
function spread(typeText: string, subject: TypeNode, members: readonly Member[], dialect: Dialect): string {
  const fields = members.map((member) => ({
    form: 'property' as const,
    name: keyOf(member),
    optional: member.optional ? '?' : undefined,
    type: member.type.tree,
  }))
  return typeText.replace(subject.text ?? '', () => spell({ kind: 'object', fields }, dialect))
}
