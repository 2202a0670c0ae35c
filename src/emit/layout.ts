import type Handlebars from 'handlebars'
import runtime from 'handlebars/runtime.js'
import { InputError } from '../diagnostics/diagnostic.js'
import type { SourceFile } from '../diagnostics/source-file.js'
import type { Job } from '../job/job.js'
import { requireOnDemand } from '../runtime/own-package.js'

const OVERRIDES_FOLDER = '.documentary/templates'

export type Helpers = Readonly<Record<string, Handlebars.HelperDelegate>>

/** Renders a view, with the project's own template for it if there is one. */
export type Layout<View> = (job: Job, view: View) => string

/**
 * A built-in template that `.documentary/templates/NAME.hbs` overrides.
 * Templates escape nothing themselves: a view's text arrives escaped for its target, or a helper escapes it.
 */
export function defineLayout<View>(
  name: string,
  precompiled: TemplateSpecification,
  helpers: Helpers = {},
): Layout<View> {
  let builtIn: Handlebars.TemplateDelegate<View> | undefined
  return (job, view) => {
    const own =
      !job.workspace.isInert &&
      job.once(
        `layout ${name}`,
        (reader) => isOverridden(reader, name) && compileTemplate<View>(reader.read(overridePath(name)), helpers),
      )
    if (own) return own(view)
    builtIn ??= runtime.template<View>(precompiled)
    return builtIn(view, { helpers })
  }
}

/** Whether the project has its own template for a layout. Without the folder, a kept result has only that to check. */
export function isOverridden(job: Job, name: string): boolean {
  return job.once(
    `has layout ${name}`,
    (reader) => !!reader.kind(OVERRIDES_FOLDER) && !!reader.kind(overridePath(name)),
  )
}

function overridePath(name: string): string {
  return `${OVERRIDES_FOLDER}/${name}.hbs`
}

/** A user's template. Rendering throws an `InputError` with the place of any mistake in it. */
export function compileTemplate<View>(source: SourceFile, helpers: Helpers = {}): (view: View) => string {
  const template = requireOnDemand<typeof Handlebars>('handlebars').compile<View>(source.text, {
    noEscape: true,
    preventIndent: true,
  })
  return (view) => {
    try {
      return template(view, { helpers })
    } catch (error) {
      throw templateError(source, error as Error & { lineNumber?: number; column?: number })
    }
  }
}

function templateError(
  source: SourceFile,
  { message, lineNumber, column }: Error & { lineNumber?: number; column?: number },
): InputError {
  // The parser's errors give their line in the message, and the cause on its last line.
  const [, parsedLine] = message.match(/^\w+ error on line (\d+)/) ?? []
  const [, helper] = message.match(/^Missing helper: "(.*)"/) ?? []
  const cause = parsedLine ? message.slice(message.lastIndexOf('\n') + 1) : message.replace(/ - \d+:\d+$/, '')
  const location = helper
    ? source.locate(Math.max(0, source.text.indexOf(helper)))
    : { file: source.path, line: lineNumber ?? Number(parsedLine ?? 1), column: (column ?? 0) + 1 }
  return new InputError(`Cannot render the template: ${cause}.`, location)
}
