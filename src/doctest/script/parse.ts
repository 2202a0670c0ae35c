import { type ParserOptions, parse } from '@babel/parser'
import type { File } from '@babel/types'
import { describeParseError } from '../../babel/parse-error.js'
import { InputError } from '../../diagnostics/diagnostic.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { type Fence, locate, scriptKindOf } from '../fence.js'

/** Parses a fence's code, or a part of it. Throws an `InputError` on a syntax error. */
export function parseFence(fence: Fence, code = fence.code): File {
  const kind = scriptKindOf(fence)
  const options: ParserOptions = {
    attachComment: false,
    createImportExpressions: true,
    createParenthesizedExpressions: true,
    allowUndeclaredExports: true,
    plugins: [
      ...(['decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert', 'explicitResourceManagement'] as const),
      ...(kind?.startsWith('ts') ? (['typescript'] as const) : []),
      ...(kind === 'ts' ? [] : (['jsx'] as const)),
    ],
  }
  try {
    return parse(code, { ...options, sourceType: 'module' })
  } catch (error) {
    const sloppy = orUndefined(() => parse(code, { ...options, sourceType: 'script' }))
    if (sloppy) return sloppy
    throw syntaxFault(fence, error)
  }
}

function syntaxFault(fence: Fence, error: unknown): InputError {
  const { message, pos = 0 } = error as Error & { pos?: number }
  const [offset, cause] = describeParseError({ message, pos })
  const isAtEnd = offset >= fence.code.trimEnd().length
  const advice = cause.includes('already been declared')
    ? 'Give it another name, or split the fence in two.'
    : `${isAtEnd ? 'A bracket above may not be closed. ' : ''}If the fence is not meant to run, mark it "ignore".`
  return new InputError(`Cannot parse this fence: ${cause}.`, locate(fence, offset), advice)
}
