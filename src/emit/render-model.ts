import runtime from 'handlebars/runtime.js'
import type { SourceFile } from '../diagnostics/source-file.js'
import type { Model } from '../model/model.js'
import { camelCase } from '../model/program.js'
import { printType } from '../model/type-expression/print.js'
import { toClosure } from '../model/type-expression/to-closure.js'
import { toJsdoc } from '../model/type-expression/to-jsdoc.js'
import { toTypescript } from '../model/type-expression/to-typescript.js'
import type { TypeNode } from '../model/type-expression/tree.js'
import type { TypeReference } from '../model/types.js'
import { compileTemplate, type Helpers } from './layout.js'

function spelling(convert: (tree: TypeNode) => TypeNode): (type?: TypeReference) => string {
  return (type) => (type?.tree ? printType(convert(type.tree)) : '')
}

// In Handlebars a helper hides a field of the same name, so no helper is called `closure` or `type`.
const HELPERS: Helpers = {
  toTypescript: spelling(toTypescript),
  toJsdoc: spelling(toJsdoc),
  toClosure: spelling(toClosure),
  toJson: (value) => JSON.stringify(value, undefined, 2),
  escapeHtml: runtime.escapeExpression,
  camelCase: (name) => camelCase(String(name)),
  eq: (a, b) => a === b,
  // Handlebars passes its own options last, in the place of a separator that was left out.
  join: (items, separator) => [items ?? []].flat().join(typeof separator === 'string' ? separator : ', '),
}

export function renderModel(template: SourceFile, model: Model): string {
  return compileTemplate(template, HELPERS)(printable(model, new Map()))
}

/** Copies the model, giving each type a `toString`, so that a template prints it in its author's spelling. */
function printable(value: unknown, copies: Map<object, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (isTypeReference(value)) return { ...value, toString: () => printType(value.tree) }
  if (!copies.has(value)) {
    const entries = Object.entries(value).map(([key, item]) => [key, printable(item, copies)])
    copies.set(value, Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries))
  }
  return copies.get(value)
}

function isTypeReference(value: object): value is TypeReference {
  return 'tree' in value
}
