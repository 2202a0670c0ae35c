import type { Node, Program } from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import { descendants } from '../../babel/children.js'
import type { Fence } from '../fence.js'
import { type UndeclaredNames, undeclaredNames } from './free-names.js'
import { type Import, importsOf } from './imports.js'
import { parseFence } from './parse.js'
import { type Subject, subjectsOf } from './subjects.js'

/** A fence of JavaScript or TypeScript, parsed. */
export interface FenceScript {
  readonly fence: Fence
  readonly program: Program
  readonly nodes: readonly Node[]
  readonly subjects: readonly Subject[]
  readonly imports: readonly Import[]
  /** The names that it declares at its top level. */
  readonly declared: readonly string[]
  readonly free: UndeclaredNames
  /** The imports of earlier fences that give it some of its free names. */
  readonly borrowed: readonly Import[]
}

/** Scripts that run as one program: a fence, and those that continue it. */
export type Chain = readonly [FenceScript, ...FenceScript[]]

/** Throws an `InputError` if the fence is no program, or if a result in it follows no statement. */
export function readScript(fence: Fence, earlierImports: ReadonlyMap<string, Import>): FenceScript {
  const file = parseFence(fence)
  const { program } = file
  const free = undeclaredNames(program)
  return {
    fence,
    program,
    free,
    nodes: descendants(program),
    subjects: subjectsOf(fence, file),
    imports: importsOf(fence, program),
    declared: program.body.flatMap(boundNames),
    borrowed: [...new Set([...free.values, ...free.types])].flatMap((name) => earlierImports.get(name) ?? []),
  }
}
