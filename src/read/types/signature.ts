import type { Job } from '../../job/job.js'
import { objectTypeOf } from '../../model/build.js'
import { asTupleRest } from '../../model/signature.js'
import { asParameter } from '../../model/type-expression/parse.js'
import { ALL, elementOf, named } from '../../model/type-expression/tree.js'
import type { Signature, SignatureArgument, Thrown, TypeReference } from '../../model/types.js'
import type { SchemaElement } from '../xml/element.js'
import { constraintsOf } from './constraints.js'
import { expectDialect } from './dialect.js'
import { propertyOf } from './property.js'
import { typeIn, typeParametersOf, typesIn, valueTypeOf } from './type-attributes.js'

export function signatureOf(job: Job, element: SchemaElement): Signature {
  const { location } = element
  const listed = typesIn(job, element, 'args').map((type, index) => argument(`arg${index}`, type, '', false))
  const described = argumentsOf(job, element)
  return {
    typeParameters: typeParametersOf(job, element),
    args: described.length ? described : listed,
    returns: element.flag('void') ? { tree: named('void'), location } : typeIn(job, element, 'return'),
    async: element.flag('async'),
    ...resultOf(job, element),
    ...thrownBy(job, element),
  }
}

/** What a `<returns>` child says. */
function resultOf(job: Job, element: SchemaElement): Pick<Signature, 'returns' | 'returnsDescription'> | undefined {
  const [result, second] = element.childrenNamed('returns')
  if (!result) return undefined
  expectDialect(result)
  if (second) job.error('A function has only one <returns>.', second.location)
  const returns = typeIn(job, result, 'type')
  const rival = returns && ['return', 'void'].find((attribute) => element.has(attribute))
  if (rival) job.error(`The result has a type both here and in "${rival}".`, returns.location, 'Keep one of them.')
  return { ...(returns && { returns }), ...(result.description && { returnsDescription: result.description }) }
}

/** What the `<throws>` children of a function, or of a class's constructor, say. */
export function thrownBy(job: Job, element: SchemaElement): Pick<Signature, 'throws'> | undefined {
  const throws = element.childrenNamed('throws').map((child): Thrown => {
    expectDialect(child)
    return { type: typeIn(job, child, 'type'), description: child.description, location: child.location }
  })
  return throws.length ? { throws } : undefined
}

/** The `<arg>` children of an element. */
export function argumentsOf(job: Job, element: SchemaElement): SignatureArgument[] {
  return element.childrenNamed('arg').map((arg, index) => {
    expectDialect(arg)
    const name = arg.text('name')?.trim() || `arg${index}`
    const members = arg.childrenNamed('prop').flatMap((child) => propertyOf(job, child) ?? [])
    const written = valueTypeOf(job, arg)
    const type = written.tree === ALL && members.length ? { ...written, tree: objectTypeOf(members) } : written
    const fallback = arg.text('default')
    const read = argument(name, type, arg.description, arg.flag('opt') || fallback !== undefined)
    if (arg.flag('tuple') && !read.rest)
      job.error('Only a rest argument can be a "tuple".', arg.location, `Name it "...${read.name}".`)
    return {
      ...(arg.flag('tuple') && read.rest ? asTupleRest(read) : read),
      ...constraintsOf(job, arg),
      ...(members.length > 0 && { members }),
      ...(fallback !== undefined && { default: fallback }),
      location: arg.location,
    }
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
