import { typeTitle } from '../../emit/markdown/types/type-title.js'
import { freeNames } from '../../model/type-expression/traverse.js'
import type { TypeDefinition, TypeImport } from '../../model/types.js'
import type { Call } from '../call.js'
import type { Rendered } from '../rendered.js'
import { typeDirectoryOf } from './type-directory.js'

export function unmentionedImports(imports: readonly TypeImport[], types: readonly TypeDefinition[]): TypeImport[] {
  if (!imports.length) return []
  const references = types.flatMap((type) => [
    type.type,
    ...type.extends,
    ...type.members.map((member) => member.closure ?? member.type),
  ])
  const mentioned = new Set(references.flatMap((reference) => (reference ? freeNames(reference.tree) : [])))
  return imports.filter(({ fullName }) => !mentioned.has(fullName))
}

/** A line that says where a type is imported from, as a type's title would. */
export async function renderImport(
  call: Call,
  { fullName, description, from, name }: TypeImport,
  anchor: string,
): Promise<Rendered> {
  const scope = typeDirectoryOf(call.build).scopeOf(call)
  const target = scope.find(fullName)
  const title = {
    fullName,
    description: description || (target?.title ?? ''),
    link: target?.href,
    type: { tree: { kind: 'import', module: from, name, args: [] } as const, location: call.location },
    typeParameters: [],
    extends: [],
  }
  return {
    text: await typeTitle(call.job, title, anchor, scope, 'markdown'),
    landmarks: [{ anchor }],
  }
}
