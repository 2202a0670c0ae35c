import type * as Esbuild from 'esbuild'
import { requireOnDemand } from '../../runtime/own-package.js'
import type { Source } from './compiled.js'

const IMPORTS_REACT = /^(import|const|var|let) (\* as )?React\b/m

/** Compiles away TypeScript and JSX, and leaves module syntax. Throws a `SyntaxError` that names the place. */
export function toJavascript({ file, text, compilerOptions }: Source): string {
  const usesReact = IMPORTS_REACT.test(text)
  try {
    return requireOnDemand<typeof Esbuild>('esbuild').transformSync(text, {
      loader: /\.[cm]?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx',
      // One target for every release of Node.js, so that all of them run the same code.
      target: 'node20.19',
      charset: 'utf8',
      jsxFactory: usesReact ? 'React.createElement' : 'h',
      jsxFragment: usesReact ? 'React.Fragment' : 'Fragment',
      tsconfigRaw: JSON.stringify({ compilerOptions }),
      sourcefile: file,
      sourcemap: 'inline',
      // The CommonJS form adds to the first line, which would shift the columns of the source map.
      banner: text.startsWith('#!') ? undefined : '//',
    }).code
  } catch (error) {
    const [first] = (error as Partial<Esbuild.TransformFailure>).errors ?? []
    if (!first?.location) throw error
    const { file: where, line, column } = first.location
    throw new SyntaxError(`${where}:${line}:${column + 1}: ${first.text}`)
  }
}
