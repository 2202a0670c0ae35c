import type { Flag, Value } from './command-line.js'
import { parse } from './parse.js'
import type { ArgsConfig } from './usage.js'

export type { Flag } from './command-line.js'
export { type ArgsConfig, reduceUsage, type UsageOptions, usually } from './usage.js'

type OneOf<Spec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Spec extends { boolean: true }
    ? boolean
    : Spec extends { number: true } | { integer: true }
      ? number
      : string

type ValueOf<Spec> = Spec extends { count: true }
  ? number
  : (Spec extends { negatable: true } ? false : never) | GivenValue<Spec>

/** The value of a flag. If the flag's config is not a literal, its kind is unknown, so it may give any value. */
type GivenValue<Spec> = Spec extends { multiple: true } | { variadic: true } | { delimiter: string }
  ? OneOf<Spec>[]
  : boolean extends Spec[keyof Spec & keyof Flag]
    ? Value | Value[]
    : OneOf<Spec>

/** The values of the arguments that were given, by name. `_argv` has the words that no argument took. */
export type ParsedArgs<Config> = { -readonly [Name in keyof Config]?: ValueOf<Config[Name]> } & { _argv: string[] }

/**
 * Reads a command line that, like `process.argv`, begins with Node.js and the script.
 * It ignores each argument's `default`, and throws if a value is missing or wrong.
 */
export function argufy<const Config extends ArgsConfig>(
  config?: Config,
  argv: readonly string[] = process.argv,
): ParsedArgs<Config> {
  const flags = Object.entries(config ?? {}).map(([name, flag]) => [
    name,
    typeof flag === 'string' ? { short: flag } : { ...flag, ...kindOf(flag), default: undefined },
  ])
  const { _command, ...args } = parse({ flags: Object.fromEntries(flags) }, argv.slice(2))
  return args as ParsedArgs<Config>
}

/** The kind of value that a flag's other attributes call for, as they do in a schema. */
function kindOf(flag: Flag): Flag {
  return {
    boolean: flag.boolean || flag.count,
    number: (flag.number || flag.integer) && !flag.count,
    multiple: flag.multiple || flag.variadic || !!flag.delimiter,
  }
}
