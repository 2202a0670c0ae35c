// Template literal types, and the built-in types that change the case of strings.
import { literalValue, TEMPLATE_GAP } from '../../../model/type-expression/literals.js'
import type { Gap } from '../../../model/type-expression/tree.js'
import { combinationsOf, optionsOf, unbranded } from './options.js'
import { hasExactPattern } from './patterns.js'
import type { Scope } from './scope.js'
import { allKnown, literal, NULL, NUMBER, type Shape, STRING, type TemplatePiece, UNDEFINED, union } from './shape.js'

const ANY_TEXT: TemplatePiece = { gap: 'string' }
const ANY_NUMBER: TemplatePiece = { gap: 'number' }

/** The strings of a template, and whether the shape takes only those. */
export function templateOf(spelling: string, gaps: readonly Gap[], scope: Scope): { shape: Shape; isExact: boolean } {
  const [head = ''] = spelling.slice(1).split(TEMPLATE_GAP, 1)
  const raw = [head, ...gaps.map(({ after }, index) => (index < gaps.length - 1 ? after : after.slice(0, -1)))]
  const texts = allKnown(raw.map((text) => literalValue(`\`${text}\``)))
  const fillings = gaps.map(({ type }) => allKnown(optionsOf(scope.evaluate(type)).map(piecesOf)))
  const combinations = texts && combinationsOf(fillings.map((options) => options ?? [[ANY_TEXT]]))
  if (!combinations) return { shape: STRING, isExact: false }
  const shapes = combinations.map((filled) =>
    joined(texts.flatMap((text, index) => [`${text}`, ...(filled[index] ?? [])])),
  )
  const isExact =
    !fillings.includes(undefined) && shapes.every((one) => one.kind !== 'template' || hasExactPattern(one))
  return { shape: union(shapes), isExact }
}

/** What one option of a gap's type puts into the template. */
function piecesOf(option: Shape): readonly TemplatePiece[] | undefined {
  const base = unbranded(option)
  if (base.kind === 'literal') return [`${base.value}`]
  if (base.kind === 'template') return base.pieces
  if (base === STRING || base.kind === 'any') return [ANY_TEXT]
  return base === NUMBER ? [ANY_NUMBER] : base === NULL ? ['null'] : base === UNDEFINED ? ['undefined'] : undefined
}

function joined(all: readonly TemplatePiece[]): Shape {
  const pieces: TemplatePiece[] = []
  for (const piece of all) {
    if (typeof piece === 'string' && typeof pieces.at(-1) === 'string') pieces.push(`${pieces.pop()}${piece}`)
    else if (piece) pieces.push(piece)
  }
  if (pieces.every((piece) => typeof piece === 'string')) return literal(pieces.join(''))
  return pieces.every((piece) => piece === ANY_TEXT) ? STRING : { kind: 'template', pieces }
}

/** Some string literals with their text changed, or `undefined` if the shape takes other values too. */
export function recased(shape: Shape, change: (text: string) => string): Shape | undefined {
  const changed = allKnown(
    optionsOf(shape).map((option) => (option.kind === 'literal' ? literal(change(`${option.value}`)) : undefined)),
  )
  return changed && union(changed)
}
