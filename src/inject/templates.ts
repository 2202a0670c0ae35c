import { InputError } from '../diagnostics/diagnostic.js'
import type { SourceFile } from '../diagnostics/source-file.js'
import { commentText } from '../emit/comment.js'
import { delegatingMembers, memberDocs, methodDocs } from '../emit/jsdoc/function-docs.js'
import type { Dialect } from '../emit/jsdoc/spelling.js'
import type { Job } from '../job/job.js'
import type { TypeDefinition } from '../model/types.js'
import { type Edit, splice } from '../text/splice.js'
import { didYouMean } from '../text/suggest.js'
import { findComments, indentBefore, type ScriptComment } from './comments.js'
import { withGutter } from './doc-tags.js'

const TEMPLATE_TAG = /@(methodType|fnType|constructor)[ \t]+\{[ \t]*[!?]?([^\s{}]+)[ \t]*\}/g
const EMPTY_SUBCLASS =
  /(\s*(?:export\s+(?:default\s+)?|(?:(?:const|let|var)\s+)?[\w$.]+\s*=\s*)?class\s+(?:[\w$]+\s+)?extends\s+([\w$.]+)\s*\{)\s*\}/y

/** A script with its `@methodType`, `@fnType` and `@constructor` tags filled from the types. */
export function fillTemplate(job: Job, source: SourceFile, types: readonly TypeDefinition[], dialect: Dialect): string {
  const byName = new Map([
    ...types.map((type) => [type.name, type] as const),
    ...types.map((type) => [type.fullName, type] as const),
  ])
  const docComments = findComments(source.text).filter(({ text }) => text.startsWith('/**'))
  const edits = docComments.flatMap((comment) =>
    [...comment.text.matchAll(TEMPLATE_TAG)].flatMap(({ 0: whole, 1: tag, 2: name = '', index }) => {
      const start = comment.start + index
      const gutter = `${indentBefore(source.text, comment.start) ?? ''} * `
      const docs = (lines: string[]): Edit => ({ start, end: start + whole.length, text: withGutter(lines, gutter) })
      const fill = (): Edit[] => {
        if (tag === 'methodType') return [docs(method(name, byName, dialect))]
        if (tag === 'fnType') return [docs(member(name, byName, dialect))]
        return [docs(classDocs(name, byName)), classBody(source.text, comment, typeNamed(name, byName), dialect)]
      }
      return job.attempt(fill, source.locate(start)) ?? []
    }),
  )
  return splice(source.text, edits)
}

type Types = ReadonlyMap<string, TypeDefinition>

function typeNamed(name: string, types: Types): TypeDefinition {
  const type = types.get(name)
  if (type) return type
  throw new InputError(
    `Unknown type "${name}".`,
    undefined,
    didYouMean(name, types.keys()) ?? 'Name its schema with --types.',
  )
}

function method(name: string, types: Types, dialect: Dialect): string[] {
  const type = typeNamed(name, types)
  if (!type.signature) throw new InputError(`"${name}" is not a <method>.`)
  return methodDocs(type, type.signature, dialect)
}

function member(path: string, types: Types, dialect: Dialect): string[] {
  const dot = path.lastIndexOf('.')
  if (dot < 0) throw new InputError(`"${path}" names no member.`, undefined, 'Write it as "Type.member".')
  const owner = typeNamed(path.slice(0, dot), types)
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
  return [
    ...(found.kind === 'constructor' ? classDocs(owner.fullName, types) : []),
    ...memberDocs(owner, found, found.signature, dialect),
  ]
}

function classDocs(name: string, types: Types): string[] {
  const { description } = typeNamed(name, types)
  return description ? [commentText(description)] : []
}

function classBody(source: string, comment: ScriptComment, type: TypeDefinition, dialect: Dialect): Edit {
  EMPTY_SUBCLASS.lastIndex = comment.end
  const [whole, head, base] = EMPTY_SUBCLASS.exec(source) ?? []
  if (!whole || !head || !base) {
    throw new InputError(
      'This tag must stand above an empty subclass.',
      undefined,
      `Write "class ${type.name} extends Base {}" under it.`,
    )
  }
  const indent = indentBefore(source, comment.start) ?? ''
  const text = ['', ...delegatingMembers(type, base, dialect, `${indent}  `), indent].join('\n')
  return { start: comment.end + head.length, end: comment.end + whole.length - 1, text }
}
