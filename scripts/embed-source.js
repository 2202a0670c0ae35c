import fs from 'node:fs/promises'
import path from 'node:path'
import { parse } from '@babel/parser'

const SUFFIX = /\?source$/
const TYPE_DECLARATIONS = ['TSInterfaceDeclaration', 'TSTypeAliasDeclaration']

/**
 * An esbuild plugin that turns `import text from './module.ts?source'` into that module's declarations, as TypeScript
 * and as JavaScript. Generated parsers are made of these. Types are cut out, so that layout and comments stay.
 */
export const embedSource = {
  name: 'embed-source',
  setup(build) {
    build.onResolve({ filter: SUFFIX }, ({ path: name, resolveDir }) => ({
      path: path.relative('.', path.resolve(resolveDir, name.replace(SUFFIX, ''))),
      namespace: 'source',
    }))
    build.onLoad({ filter: /./, namespace: 'source' }, async ({ path: file }) => {
      const text = (await fs.readFile(file, 'utf8')).replaceAll('\r\n', '\n')
      const { body } = parse(text, { sourceType: 'module', plugins: ['typescript'] }).program
      const moduleSyntax = body.flatMap(moduleRanges)
      const typescript = without(text, moduleSyntax)
      const javascript = without(text, [...moduleSyntax, ...body.flatMap(typeRanges)])
      return { contents: JSON.stringify({ typescript, javascript }), loader: 'json' }
    })
  },
}

function moduleRanges({ type, start, end, declaration }) {
  if (type === 'ImportDeclaration') return [[start, end]]
  return type === 'ExportNamedDeclaration' ? [[start, declaration.start]] : []
}

function typeRanges(node) {
  if (TYPE_DECLARATIONS.includes((node.declaration ?? node).type)) {
    return [[node.leadingComments?.[0].start ?? node.start, node.end]]
  }
  if (node.type === 'TSTypeAnnotation') return [[node.start, node.end]]
  const children = Object.values(node).flatMap((value) => [value].flat().filter((child) => child?.type))
  return [...children.flatMap(typeRanges), ...(node.type === 'TSAsExpression' ? [[node.expression.end, node.end]] : [])]
}

function without(text, ranges) {
  let kept = ''
  let from = 0
  for (const [start, end] of ranges.sort(([a], [b]) => a - b)) {
    kept += text.slice(from, Math.max(from, start))
    from = Math.max(from, end)
  }
  return (kept + text.slice(from)).replace(/\n{3,}/g, '\n\n').trim()
}
