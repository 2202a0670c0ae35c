import type * as ast from '@babel/types'
import type { SourceFile } from '../../../diagnostics/source-file.js'
import { isDeclarations } from '../../../resolve/paths.js'
import { isJavascript, parseCode } from '../syntax/parse.js'
import { bindAssignments } from './bind-assignments.js'
import { bindStatements, isAmbientModule } from './bind-statements.js'
import { bindTypedefs } from './bind-typedefs.js'
import { type DeclarationScope, newScope } from './scope.js'

export interface BoundFile {
  readonly scope: DeclarationScope
  readonly program: ast.Program
  /** Whether it is TypeScript with no import or export, whose declarations are global. */
  readonly isScript: boolean
}

/** Parses a file, and finds what it declares, imports and exports. */
export function bindFile(source: SourceFile): BoundFile {
  const scope = newScope(source)
  const program = parseCode(source)
  const isScript = !isJavascript(source) && !program.body.some(({ type }) => /^(?:TS)?(?:Import|Export)/.test(type))
  // In a script, `declare module` defines a module, so its body is read. In a module, it only adds to another one.
  const statements = program.body.flatMap((node) =>
    isScript && node.type === 'TSModuleDeclaration' && isAmbientModule(node) && node.body?.type === 'TSModuleBlock'
      ? node.body.body
      : node,
  )
  bindStatements(scope, statements, isDeclarations(source.path) || isScript)
  bindAssignments(scope, statements)
  if (isJavascript(source)) bindTypedefs(scope, statements)
  return { scope, program, isScript }
}
