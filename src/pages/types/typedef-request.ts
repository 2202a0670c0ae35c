import type { TypesSchema } from '../../model/types.js'
import { commaList } from '../../text/text.js'
import type { Call } from '../call.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { schemaOf } from './call-schema.js'

/** The schema and the names that a `<typedef>` or a `%TYPEDEF%` asks for. */
export function typedefRequest(call: Call): { schema: TypesSchema; names: string[] } {
  call.expect(DESCRIPTIONS.typedef.attributes)
  const [file, names] = call.form === 'tag' ? [call.body.trim(), call.text('name')] : fileAndNames(call)
  return { schema: schemaOf(call, file), names: commaList(names) }
}

/** A path may have spaces, so the last word is a name only if what comes before it looks like a whole path. */
export function fileAndNames(call: Call): [file: string, names?: string] {
  const { argument, job } = call
  const [, file, names] = argument.match(/^(.*\.xml)\s+(\S.*)$/i) ?? argument.match(/^(\S+)\s+(\S+)$/) ?? []
  return file && !job.kind(call.resolve(argument)) ? [file, names] : [argument]
}
