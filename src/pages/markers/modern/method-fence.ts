import type { Method, MethodArgument } from '../../../emit/markdown/methods/method.js'
import { bulleted, code, paragraphs } from '../../../emit/reference/markdown/inline.js'
import { functionCode } from '../../../emit/reference/typescript/code.js'
import { shownSignature } from '../../../emit/reference/typescript/shown-type.js'
import { isIdentifierName } from '../../../model/identifiers.js'
import { parseTypeOrKeep } from '../../../model/type-expression/parse.js'
import type { FunctionType, Parameter } from '../../../model/type-expression/tree.js'
import { fence } from '../../../text/text.js'
import { defineMarker } from '../../marker.js'
import { methodOf } from '../../marker-helpers/fenced-method.js'

/** A `###` fence, as a heading with the method's name and its signature in TypeScript. */
export default defineMarker({
  prepare(call) {
    const method = methodOf(call)
    call.host.anchors.nextHeading(method.name)
    return method
  },

  render({ name: hashes }, method) {
    const { name, args } = method
    const signature = functionCode(isIdentifierName(name) ? `function ${name}` : name, shownSignature(typeOf(method)))
    return {
      text: paragraphs(`${hashes} ${code(name)}`, fence(signature, 'ts'), bulleted(args.flatMap(defaultsOf))),
      landmarks: [{ level: hashes.length, text: name, label: code(name) }],
    }
  },
})

function typeOf({ async, args, return: result = 'void' }: Method): FunctionType {
  const returns = parseTypeOrKeep(async && !/^!?Promise\b/.test(result) ? `Promise<${result}>` : result)
  return { kind: 'function', style: 'arrow', isNew: false, typeParameters: [], params: args.map(parameterOf), returns }
}

function parameterOf({ name, type, optional }: MethodArgument): Parameter {
  const fields = typeof type === 'object' && Object.entries(type).map(([key, [text]]) => `${key}: ${text}`)
  const text = fields ? `{ ${fields.join(', ')} }` : type && String(type)
  return {
    name: bare(name),
    type: text ? parseTypeOrKeep(text) : undefined,
    optional: optional || name.endsWith('?'),
    rest: name.startsWith('...'),
  }
}

function defaultsOf({ name, type }: MethodArgument): string[] {
  return Object.entries(typeof type === 'object' ? type : {}).flatMap(([key, [, value]]) =>
    value === undefined ? [] : `${code(`${bare(name)}.${bare(key)}`)} is ${code(String(value) || '""')} by default.`,
  )
}

function bare(name: string): string {
  return name.replace(/^\.\.\.|\?$/g, '')
}
