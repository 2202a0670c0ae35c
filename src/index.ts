// Everything but the argument parser and the writers loads on first use, so that importing this costs next to nothing.
import type { ArgufyOptions } from '../types/argufy.js'
import type { BuildOptions, RenderOptions, RunOptions, RunTestsOptions } from '../types/config.js'
import type { DiffOptions } from '../types/diff.js'
import type { DocumentaryOptions } from '../types/documentary.js'
import type { TypalOptions } from '../types/typal.js'
import type { DiffResult } from './diff/report.js'
import type { TestResult } from './doctest/tally.js'
import type { BuildResult } from './job/changes.js'
import type { JobResult } from './job/output.js'
import type { ModelResult } from './model/model.js'

export type { ArgufyOptions, ArgufyTarget } from '../types/argufy.js'
export type { BuildOptions, Config, RenderOptions, RunOptions, RunTestsOptions, TestOptions } from '../types/config.js'
export type { DiffFormat, DiffOptions } from '../types/diff.js'
export type { DocumentaryOptions } from '../types/documentary.js'
export type { TypalOptions } from '../types/typal.js'
export type { ArgsConfig, Flag, ParsedArgs, UsageOptions } from './argv/index.js'
export { argufy, argufy as default, reduceUsage, usually } from './argv/index.js'
export type { Diagnostic, Location } from './diagnostics/diagnostic.js'
export { formatDiagnostic } from './diagnostics/format-diagnostic.js'
export type { InterfaceChange } from './diff/change.js'
export type { DiffResult, PackageDiff } from './diff/report.js'
export type { Tally, TestResult } from './doctest/tally.js'
export { type BuildResult, type Change, type ChangeReport, compareOutputs, writeOutputs } from './job/changes.js'
export type { JobResult, Output } from './job/output.js'
export type { ArgumentsSchema, CommandArgument, Subcommand } from './model/arguments.js'
export type { Model, ModelResult } from './model/model.js'
export type {
  ConditionalType,
  Field,
  FunctionType,
  Parameter,
  TypeNode,
  TypeParameter,
} from './model/type-expression/tree.js'
export type * from './model/types.js'

const library = () => import('./project/library.js')

/** Does the work of the `typal` command, and returns the files instead of writing them. */
export async function runTypal(options: TypalOptions & RunOptions): Promise<JobResult> {
  return (await library()).run('typal', options)
}

/** Does the work of the `argufy` command, and returns the files instead of writing them. */
export async function runArgufy(options: ArgufyOptions & RunOptions = {}): Promise<JobResult> {
  return (await library()).run('argufy', options)
}

/** Does the work of the `documentary` command, and returns the files instead of writing them. It runs the examples. */
export async function runDocumentary(options: DocumentaryOptions & RunOptions = {}): Promise<JobResult> {
  return (await library()).run('documentary', options)
}

/** Runs the code in the documentation, as `typtych test` does, and writes no output. Each failure is a diagnostic. */
export async function runTests(options: RunTestsOptions = {}): Promise<TestResult> {
  return (await library()).test(options)
}

/** Fills a Handlebars template with the content of some schemas, and returns the file instead of writing it. */
export async function render(options: RenderOptions & RunOptions): Promise<JobResult> {
  return (await library()).run('render', options)
}

/** Makes every output of a project and finds those that are stale. It writes them only if `write` is set. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  return (await library()).build(options)
}

/** Reads schemas, or folders of them, into plain data. By default it reads `types/` and `arguments.xml`. */
export async function readModel(schemas?: readonly string[], options: RunOptions = {}): Promise<ModelResult> {
  return (await library()).model(schemas, options)
}

/** Compares a project's types and command line with those of a release, as `typtych diff` does. */
export async function diff(options: DiffOptions & RunOptions = {}): Promise<DiffResult> {
  return (await library()).diff(options)
}
