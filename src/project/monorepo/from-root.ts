import fs from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { pathFrom } from '../../disk/paths.js'
import type { BuildResult } from '../../job/changes.js'
import { MANIFEST } from '../../job/manifest.js'
import { STDOUT } from '../../job/output.js'
import type { Workspace } from '../../job/workspace.js'
import { escapeRegExp } from '../../text/text.js'

/** A path in a message starts after a space or a bracket, and ends before a space or the sentence's punctuation. */
const [BEFORE_PATH, AFTER_PATH] = ['(?<=^|[\\s(])', '(?=[.,;)]*(?:\\s|$)|:)']
const WORD = '[^\\s"\'`<>():]+?'

/** A package's result as the root of its monorepo sees it: with every path from there. */
export function fromRoot(result: BuildResult, root: Workspace): BuildResult {
  if (result.cwd === root.cwd) return result
  const move = (file: string): string => (file === STDOUT ? file : root.relative(path.resolve(result.cwd, file)))
  const moved = <T extends { readonly path: string }>(item: T): T => ({ ...item, path: move(item.path) })
  const reword = result.diagnostics.length ? pathReplacer(result, move) : String
  const moveDiagnostic = ({ message, hint, location, ...rest }: Diagnostic): Diagnostic => ({
    ...rest,
    message: reword(message),
    ...(hint && { hint: reword(hint) }),
    // A problem with no place would not say which package has it.
    location: { line: 1, column: 1, ...location, file: move(location?.file ?? MANIFEST) },
  })
  return {
    cwd: root.cwd,
    inputs: result.inputs,
    outputs: result.outputs.map(moved),
    changes: result.changes.map(moved),
    diagnostics: result.diagnostics.map(moveDiagnostic),
  }
}

/**
 * Moves the paths in a message's own words: those that the run read, missed or made, and others that exist.
 * Text in quotes stays, since it is what the user typed, or should type, in one of the package's files.
 */
function pathReplacer({ cwd, inputs, outputs }: BuildResult, move: (file: string) => string): (text: string) => string {
  const inputNames = inputs.map((input) => pathFrom(cwd, input))
  const known = new Set([...inputNames, ...outputs.map((output) => output.path)])
  const spaced = [...known].filter((name) => /[ ()]/.test(name)).sort((a, b) => b.length - a.length)
  const names = [...spaced.map(escapeRegExp), WORD]
  const candidates = new RegExp(`${BEFORE_PATH}(?:${names.join('|')})${AFTER_PATH}`, 'g')
  return (text) =>
    text.replace(candidates, (word: string, offset: number) => {
      // A bare word such as "types" is English, even if a folder has that name, except as in "Cannot read types:".
      const looksLikePath = /\w[./]|[./]\w/.test(word) || (text[offset + word.length] === ':' && known.has(word))
      const isPath = looksLikePath && !path.isAbsolute(word) && (known.has(word) || fs.existsSync(path.join(cwd, word)))
      return isPath ? move(word) + (word.endsWith('/') ? '/' : '') : word
    })
}
