import type { Member, Signature, TypeDefinition } from '../../../model/types.js'

/** Whether a definition or member has anything for `doc-tags.ts` to spell out. That file is slow to load. */
export function usesDocTags(item: TypeDefinition | Member): boolean {
  const { deprecated, since, internal, constraints, description, examples, signature } = item
  if (deprecated || since || internal || constraints || hasLink(description)) return true
  if (examples.some(({ location }) => location) || (signature && describesCall(signature))) return true
  if (!('members' in item)) return false
  const hasKindNote = item.kind === 'const' || item.kind === 'enum' || item.kind === 'namespace'
  return hasKindNote || !!item.export || !!item.abstract || !!item.implements?.length || item.members.some(usesDocTags)
}

function describesCall({ returnsDescription, throws, args }: Signature): boolean {
  if (returnsDescription || throws?.length) return true
  return args.some((arg) => arg.default !== undefined || arg.members || arg.constraints || hasLink(arg.description))
}

function hasLink(description: string): boolean {
  return description.includes('{@link')
}
