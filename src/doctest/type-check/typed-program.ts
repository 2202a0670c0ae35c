import path from 'node:path'
import { endOf } from '../../babel/nodes.js'
import { CODE_FILE } from '../../disk/file-kinds.js'
import { isDeclarations, scriptPathOf } from '../../resolve/paths.js'
import { statedError } from '../expectation.js'
import { locate } from '../fence.js'
import type { OwnPackage } from '../own-package.js'
import { type Listing, listingOf, needsOf, scriptKindOfChain } from '../script/listing.js'
import type { Chain } from '../script/script.js'

/** A chain of fences as the compiler is to read it. */
export interface TypedProgram extends Listing {
  /** The path that it would have beside its page. */
  readonly file: string
  /** Whether it also runs. One that does not may use names and packages that the project lacks. */
  readonly runs: boolean
  /** The specifiers of the modules whose exports it may use with no import. */
  readonly lenders: readonly string[]
  /** The variables that it uses, and neither declares nor imports. */
  readonly unbound: readonly string[]
  /** The lines of the page on which a statement is meant to throw, and so may be wrongly typed on purpose. */
  readonly throwingLines: readonly (readonly [first: number, last: number])[]
}

export function typedProgramOf(chain: Chain, own: OwnPackage, runs: boolean): TypedProgram {
  const { fence } = chain[0]
  const fromPage = (file: string): string => {
    const relative = path.posix.relative(path.posix.dirname(fence.file), file)
    return `./${scriptPathOf(relative)}`
  }
  const redirect = (specifier: string): string => {
    const entry = own.entries.find(({ importPath }) => importPath === specifier)
    return entry ? fromPage(entry.file) : specifier
  }
  const isScript = CODE_FILE.test(fence.file) && !isDeclarations(fence.file)
  const lenders = [...(isScript ? [fence.file] : []), ...own.entries.map(({ file }) => file)]
  const { text, origins } = listingOf(chain, { redirect, head: ['export {};'] })
  return {
    text: `// @ts-check\n${text}`,
    origins: [null, ...origins],
    file: `${fence.file}.${fence.line}.${scriptKindOfChain(chain)}`,
    runs,
    unbound: needsOf(chain).unbound,
    lenders: [...new Set(lenders)].map(fromPage),
    throwingLines: chain.flatMap((script) =>
      script.subjects
        .filter(({ expectation }) => statedError(expectation.results[0]) !== undefined)
        .map(({ expectation, node }) => [expectation.location.line, locate(script.fence, endOf(node)).line] as const),
    ),
  }
}
