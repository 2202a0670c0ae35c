import type { Location } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'

/** The keys and indexes that lead to a value. */
export type JsonPath = readonly (string | number)[]

const TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\],:]|[^\s{}[\],:"]+/g

/** Where a valid JSON file has the key or item at a path, or else the nearest one on the way to it. */
export function locateInJson(source: SourceFile, wanted: JsonPath): Location {
  const path: (string | number)[] = []
  let best = { depth: 0, offset: 0 }
  let previous = ''
  for (const { 0: token, index } of source.text.matchAll(TOKEN)) {
    const last = path.at(-1)
    if (token === '}' || token === ']') path.pop()
    else if (previous === '{' || previous === '[' || previous === ',') {
      path[path.length - 1] = typeof last === 'number' ? last + 1 : JSON.parse(token)
      const isOnTheWay = path.length >= best.depth && path.every((step, depth) => step === wanted[depth])
      if (isOnTheWay) best = { depth: path.length, offset: index }
    }
    if (token === '{' || token === '[') path.push(token === '[' ? -1 : '')
    previous = token
  }
  return source.locate(best.offset)
}

export function formatPath(path: JsonPath): string {
  return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('')
}
