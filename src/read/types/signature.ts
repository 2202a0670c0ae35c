import type { Job } from '../../job/job.js'
import { asParameter } from '../../model/type-expression/parse.js'
import { elementOf, named } from '../../model/type-expression/tree.js'
import type { Signature, SignatureArgument, TypeReference } from '../../model/types.js'
import type { SchemaElement } from '../xml/element.js'
import { TYPE_FLAGS, typeIn, typeParametersOf, typesIn, valueTypeOf } from './type-attributes.js'

export const SIGNATURE_ATTRIBUTES = ['return', 'void', 'async', 'args', 'template']

export function signatureOf(job: Job, element: SchemaElement): Signature {
  const { location } = element
  const listed = typesIn(job, element, 'args').map((type, index) => argument(`arg${index}`, type, '', false))
  const described = argumentsOf(job, element)
  return {
    typeParameters: typeParametersOf(job, element),
    args: described.length ? described : listed,
    returns: element.flag('void') ? { tree: named('void'), location } : typeIn(job, element, 'return'),
    async: element.flag('async'),
  }
}

/** The `<arg>` children of an element. */
export function argumentsOf(job: Job, element: SchemaElement): SignatureArgument[] {
  return element.childrenNamed('arg').map((arg, index) => {
    arg.expect(['name', 'type', 'opt', ...TYPE_FLAGS])
    const name = arg.text('name')?.trim() || `arg${index}`
    return { ...argument(name, valueTypeOf(job, arg), arg.description, arg.flag('opt')), location: arg.location }
  })
}

/** Makes an argument. The `...` of a rest argument and the `=` of an optional one may be on its name or its type. */
function argument(
  written: string,
  { tree, location }: TypeReference,
  description: string,
  opt: boolean,
): SignatureArgument {
  const param = asParameter(tree)
  const rest = param.rest || written.startsWith('...')
  return {
    name: written.replace(/^\.\.\.|=$/g, '') || 'args',
    description,
    type: { tree: param.rest ? elementOf(param.type) : (param.type ?? tree), location },
    optional: !rest && (opt || param.optional || written.endsWith('=')),
    rest,
    location,
  }
}
