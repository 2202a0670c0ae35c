import path from 'node:path'
import { compileErrors } from '../../compiler/compile.js'
import type { Typescript } from '../../compiler/find-typescript.js'
import { formatLocation } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import type { Job } from '../../job/job.js'
import type { TypeImport } from '../../model/types.js'
import { isJavascript } from '../../read/code/syntax/parse.js'
import { declarationsOf, scriptPathOf, sourcesOf, stemOf } from '../../resolve/paths.js'
import { withOwnTypes, withoutBorrowedTypes } from '../borrowed-types.js'
import type { Comparison, Pair } from '../comparison.js'
import type { ObjectArgument } from '../options.js'
import { Expectations } from './expectations.js'
import { memberProbes, optionProbes, PRELUDE, typeProbes } from './probes.js'

/** The errors that say that one type is not assignable to another. Any other is about the probe, and not the code. */
const MISMATCH = new Set([2322, 2375, 2412, 2559, 2560, 2719, 2739, 2740, 2741, 2820, 4104])
const ABSENCE = new Set([2339, 2551])

/** These let one probe reach a module of any kind, and keep parameters from being compared both ways round. */
const OPTIONS = {
  module: 'esnext',
  moduleResolution: 'bundler',
  esModuleInterop: true,
  checkJs: false,
  strictFunctionTypes: true,
  noErrorTruncation: true,
}

/** What the syntax has shown, on which the comparison of types builds. */
export interface Matched {
  readonly pairs: readonly Pair[]
  readonly taken: readonly ObjectArgument[]
  readonly imports: readonly TypeImport[]
}

/** Has the project's TypeScript hold the code's types against the described ones, in one run. */
export function compareTypes(
  job: Job,
  typescript: Typescript,
  comparison: Comparison,
  { pairs, taken, imports }: Matched,
): void {
  const { index, module } = comparison
  const { source } = module.site.scope
  const [exact, loose] = [new Expectations(comparison, 'exact'), new Expectations(comparison, 'loose')]
  const probes = [
    ...pairs.flatMap((pair) => typeProbes(comparison, { ...pair, code: withOwnTypes(index, pair.code) }, exact, loose)),
    ...optionProbes(comparison, taken),
    ...memberProbes(comparison),
  ]
  if (!probes.length) return
  const stem = `${stemOf(source.path)}.typtych`
  const text = isJavascript(source) ? withoutBorrowedTypes(index, source.text) : source.text
  const copy = text !== source.text || isShadowed(job, source) ? `${stem}-code${path.extname(source.path)}` : undefined
  const specifier = specifierOf(copy ?? source.path)
  const head = [
    `import type * as types from ${JSON.stringify(specifier)}`,
    ...['exact', 'loose'].map(
      (name) => `import type * as ${name} from ${JSON.stringify(specifierOf(`${stem}-${name}.ts`))}`,
    ),
    `declare const code: typeof import(${JSON.stringify(specifier)})`,
    ...PRELUDE.split('\n'),
    // If this line passes, the compiler has checked nothing, as after a syntax error in any file that it read.
    '{ const canary: 0 = 1 }',
  ]
  const virtualFiles = {
    [`${stem}.ts`]: [...head, ...probes.map(({ type, value }) => `{ const probe: ${type} = ${value} }`)].join('\n'),
    [`${stem}-exact.d.ts`]: exact.text(job, pairs, imports, specifier),
    [`${stem}-loose.d.ts`]: loose.text(job, pairs, imports, specifier),
    ...(copy && { [copy]: text }),
  }
  // Without `noImplicitAny`, JSDoc's bare `Object`, `Array` and `Promise` mean what their authors do.
  const options = { ...OPTIONS, ...(isJavascript(source) && { noImplicitAny: false }) }
  const errors = compileErrors(job, typescript, { files: [source.path], virtualFiles, options })
  const own = errors.filter(({ location }) => location?.file === `${stem}.ts`)
  const cause = own.some(({ location }) => location?.line === head.length)
    ? own.find(({ location }) => location?.line === 1)
    : errors[0]
  if (cause) {
    const place = cause.location && !own.includes(cause) ? `${formatLocation(cause.location)}: ` : ''
    job.warn(
      `The types of ${source.path} are not compared, as TypeScript cannot read it.`,
      comparison.location,
      place + cause.message,
    )
    return
  }
  for (const error of own) {
    const probe = probes[(error.location?.line ?? 0) - head.length - 1]
    if (MISMATCH.has(error.code)) probe?.onMismatch(error)
    else if (ABSENCE.has(error.code)) probe?.onAbsence?.()
  }
}

/**
 * Whether an import of a script would lead TypeScript to another file. Declarations beside it may have been made from
 * the schema, which would then be held against itself.
 */
function isShadowed(job: Job, source: SourceFile): boolean {
  return (
    isJavascript(source) && [...declarationsOf(source.path), ...sourcesOf(source.path)].some((file) => job.kind(file))
  )
}

/** How a file in the same folder imports one. */
function specifierOf(file: string): string {
  return `./${scriptPathOf(path.posix.basename(file))}`
}
