import { InputError } from '../diagnostics/diagnostic.js'
import type { SourceFile } from '../diagnostics/source-file.js'
import type { Job } from '../job/job.js'
import { exampleRanges } from '../text/example-text.js'
import { type Dependency, inspectDependency, type ModuleSyntax } from './dependency.js'
import { Rewrite } from './rewrite.js'
import { Script } from './script.js'
import type { Rename } from './specifiers.js'
import { leaveModule } from './to-commonjs/environment.js'
import { convertExports } from './to-commonjs/exports.js'
import { convertImports } from './to-commonjs/imports.js'
import { convertAssignments } from './to-module/assignments.js'
import { leaveCommonJs } from './to-module/environment.js'
import { convertRequires } from './to-module/requires.js'

/**
 * An example's text in the given module syntax, with all else as its author wrote it.
 * Each piece of shown code that has no faithful equivalent is an error.
 */
export function convertModuleSyntax(job: Job, source: SourceFile, syntax: ModuleSyntax, rename?: Rename): string {
  const shown = exampleRanges(source.text)
  const dependencies = new Map<string, Dependency>()
  const rewrite = new Rewrite(new Script(source), {
    isShown: (offset) => !shown.length || shown.some(({ start, end }) => offset >= start && offset < end),
    dependency(specifier) {
      const dependency = dependencies.get(specifier) ?? inspectDependency(job, source.path, specifier, syntax, rename)
      dependencies.set(specifier, dependency)
      return dependency
    },
  })
  if (syntax === 'cjs') {
    leaveModule(rewrite)
    convertImports(rewrite)
    convertExports(rewrite)
  } else {
    const exported = convertAssignments(rewrite)
    convertRequires(rewrite)
    leaveCommonJs(rewrite, exported)
  }
  const target = syntax === 'cjs' ? 'CommonJS' : 'an ES module'
  const errors = rewrite.obstacles.map(
    ({ offset, reason, hint }) =>
      new InputError(`Cannot show this as ${target}: ${reason}.`, source.locate(offset), hint),
  )
  const last = errors.pop()
  for (const { message, location, hint } of errors) job.error(message, location, hint)
  if (last) throw last
  return rewrite.text
}
