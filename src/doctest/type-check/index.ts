import { isBuiltin } from 'node:module'
import { compileErrors } from '../../compiler/compile.js'
import { findTypescript, INSTALL_TYPESCRIPT } from '../../compiler/find-typescript.js'
import type { CompilerError } from '../../compiler/tsc-output.js'
import { InputError } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import type { TypedProgram } from './typed-program.js'

/** A statement that only shows a value leaves it unused. */
const OPTIONS = { noUnusedLocals: false, noUnusedParameters: false, allowUnreachableCode: true, checkJs: false }
/** The errors about top-level await, `import.meta`, `import` in CommonJS and JSX, all of which an example may have. */
const ABOUT_SYNTAX = [1286, 1295, 1309, 1343, 1375, 1378, 1431, 1432, 1470, 1479, 5097, 17004]
/** The errors that ask for the declarations of Node.js, of the DOM or of a package, which the project need not have. */
const ABOUT_MISSING_DECLARATIONS = [2580, 2584, 2591, 7016]
const MISSING_MODULE = 2307
const UNKNOWN_NAME =
  /^(?:Cannot find (?:name|namespace)|No value exists in scope for the shorthand property) '([\w$]+)'/

/** Has the project's TypeScript read the fences, and reports its errors at their places in the pages. */
export function checkTypes(job: Job, programs: readonly TypedProgram[]): void {
  const typescript = findTypescript(job)
  if (!typescript) throw new InputError('Checking types needs TypeScript.', undefined, INSTALL_TYPESCRIPT)
  const compile = (textOf: (program: TypedProgram) => string): ((program: TypedProgram) => CompilerError[]) => {
    const virtualFiles = Object.fromEntries(programs.map((program) => [program.file, textOf(program)]))
    const errors = compileErrors(job, typescript, { files: [], virtualFiles, options: OPTIONS })
    return ({ file }) => errors.filter(({ location }) => location?.file === file)
  }
  // Only the compiler knows which names are global types. The others are then imported from the package.
  const first = compile(({ text }) => text)
  const unknownIn = (program: TypedProgram): string[] => [
    ...new Set(first(program).flatMap((error) => unknownName(error) ?? [])),
  ]
  const withLoans = (program: TypedProgram, loans: readonly Loan[]): string =>
    [program.text, ...loans.map(({ statement }) => statement)].join('\n')
  const candidates = (program: TypedProgram): Loan[] => loansOf(unknownIn(program), program.lenders)
  const trial = compile((program) => withLoans(program, candidates(program).map(asTrial)))
  const granted = (program: TypedProgram): Loan[] => {
    const refused = new Set(trial(program).map(({ location }) => (location?.line ?? 0) - program.origins.length - 1))
    const sound = candidates(program).filter((_, index) => !refused.has(index))
    return sound.filter((loan) => sound.find(({ name }) => name === loan.name) === loan)
  }
  const last = compile((program) => withLoans(program, granted(program)))
  for (const program of programs) for (const error of last(program)) report(job, program, error)
}

/** An import that may give a program a name. */
interface Loan {
  readonly name: string
  readonly statement: string
}

function loansOf(names: readonly string[], lenders: readonly string[]): Loan[] {
  return names.flatMap((name) =>
    lenders.map((lender) => ({ name, statement: `import { ${name} as ${name} } from ${JSON.stringify(lender)};` })),
  )
}

/** A loan under a name of its own, so that several for one name can be tried at once. */
function asTrial({ name, statement }: Loan, index: number): Loan {
  return { name, statement: statement.replace(` as ${name} `, () => ` as $trial${index} `) }
}

function unknownName({ message }: CompilerError): string | undefined {
  return UNKNOWN_NAME.exec(message)?.[1]
}

function report(job: Job, program: TypedProgram, error: CompilerError): void {
  const { code, message, location: { line = 0, column = 1 } = {} } = error
  const origin = program.origins[line - 1]
  if (!origin || [...ABOUT_SYNTAX, ...ABOUT_MISSING_DECLARATIONS].includes(code)) return
  if (program.throwingLines.some(([first, last]) => origin.line >= first && origin.line <= last)) return
  // The run shows whether a variable or a module exists. A type that does not exist is seen only here.
  const name = unknownName(error)
  if (name && (!program.runs || program.unbound.includes(name))) return
  if (code === MISSING_MODULE && (!program.runs || isBuiltin(/'(.*?)'/.exec(message)?.[1] ?? ''))) return
  // Errors from 7000 on ask for annotations, which JavaScript cannot have.
  if (code >= 7000 && code < 8000 && (!program.runs || /jsx?$/.test(program.file))) return
  const text = program.text.split('\n')[line - 1] ?? ''
  const shift = text.startsWith('import ') ? 0 : column - 1 - text.search(/\S/)
  job.error(message.replace(/$/m, ` (TS${code})`), { ...origin, column: origin.column + shift })
}
