// The dividers are small and square, so that they stay whole at the `width="15"` of a minor break.

/** A grey with a contrast of at least 3:1 on GitHub's white and on its darkest background. */
const INK = '#848d97'

const path = (outline: string): string => `<path d="${outline}"/>`
const solid = (outline: string): string => `<path d="${outline}" fill="${INK}" stroke="none"/>`
const ring = (radius: number, y = 0): string => `<circle cy="${y}" r="${radius}"/>`
const dot = (radius: number, y = 0, x = 0): string =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${INK}" stroke="none"/>`

/** A shape that points up, repeated around the centre. `offset` turns the whole by a share of one step. */
function around(count: number, shape: string, offset = 0): string {
  const turns = Array.from({ length: count }, (_, step) => Number((((step + offset) * 360) / count).toFixed(2)))
  return turns.map((angle) => `<g transform="rotate(${angle})">${shape}</g>`).join('')
}

const petal = (from: number, to: number, width: number): string =>
  `M0 ${-from}Q${width} ${-(from + to) / 2} 0 ${-to}Q${-width} ${-(from + to) / 2} 0 ${-from}Z`
const kite = (from: number, to: number, width: number): string =>
  `M0 ${-from}L${width} ${-(from + to) / 2}L0 ${-to}L${-width} ${-(from + to) / 2}Z`
const ray = (from: number, to: number): string => path(`M0 ${-from}V${-to}`)
const sparkle = (size: number): string => `M0 ${-size}Q0 0 ${size} 0Q0 0 0 ${size}Q0 0 ${-size} 0Q0 0 0 ${-size}Z`
const diamond = (size: number): string => kite(-size, size, size)

/** The dividers numbered 0 and up, which a page uses in turn. */
const ORNAMENTS: readonly string[] = [
  around(4, path(petal(3, 18, 9))) + around(4, dot(1.5, -11), 0.5),
  around(6, solid(petal(4, 18, 6))),
  solid(sparkle(19)) + around(4, dot(1.4, -12), 0.5),
  around(8, ray(9, 18)) + around(8, ray(10, 13), 0.5) + ring(5),
  around(3, ring(9, -8)),
  around(8, path(kite(5, 18, 3))) + dot(2),
  around(5, path('M0-4C11-12 6-18 0-18S-11-12 0-4Z')) + dot(2),
  around(6, path('M0 0V-18M-4-15L0-11L4-15')),
  path(diamond(18)) + path(diamond(11)) + solid(diamond(4)),
  around(6, solid('M0-3C8-5 9-14 3-18C4-12 2-7 0-3Z')),
  around(12, dot(1.5, -16)) + ring(10) + dot(3),
  around(4, path('M0 0C13-12 5-18 0-18S-13-12 0 0Z'), 0.5),
  around(4, solid(kite(2, 19, 4))) + around(4, ray(7, 14), 0.5),
  around(3, '<ellipse rx="6.5" ry="18"/>') + dot(2),
  around(8, solid(petal(7, 19, 5))) + ring(3.5),
  around(6, path('M-9-15.6H9') + ray(0, 9), 0.5) + around(6, dot(1.6, -12.5)),
  around(4, path('M0-3C-9-9-7-17-3-17Q-1-17 0-14Q1-17 3-17C7-17 9-9 0-3Z')),
  around(6, ring(8.5, -8.5)),
  around(3, solid(petal(3, 19, 10))) + around(3, dot(2, -12), 0.5),
  ring(17) + path(sparkle(17)),
  around(5, path(kite(4, 18, 4.5))) + around(5, dot(1.3, -15), 0.5),
  around(4, path('M-6-12L0-18L6-12M-4-7L0-11L4-7')) + solid(diamond(3)),
  around(12, solid(petal(8, 19, 3))) + dot(4),
]

/** The dividers numbered -1 and down, which end a page. Each is a centrepiece and the right half of a mirrored rule. */
const ENDINGS: readonly (readonly [string, string])[] = [
  [solid(sparkle(16)), dot(2, 0, 23) + solid('M31-1.2L78 0L31 1.2Z')],
  [path(diamond(11)) + solid(diamond(4)), path('M17 0H70') + dot(2, 0, 76)],
  [around(6, solid(petal(3, 14, 5))), path('M19 0C30-9 38-9 46 0S64 9 72 2A4.5 4.5 0 0 0 66-4.5')],
]

export const LAST_NUMBER = ORNAMENTS.length - 1
export const FIRST_NUMBER = -ENDINGS.length

/** The SVG of a divider, if there is one of that number. */
export function sectionBreakImage(number: number): string | undefined {
  const ornament = ORNAMENTS[number]
  if (ornament) return svg(40, ornament)
  const [centre, half] = ENDINGS[-number - 1] ?? []
  return centre && svg(160, `${centre}${half}<g transform="scale(-1 1)">${half}</g>`)
}

function svg(width: number, shapes: string): string {
  const frame = `width="${width * 0.8}" height="32" viewBox="${-width / 2} -20 ${width} 40"`
  const pen = `fill="none" stroke="${INK}" stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round"`
  return `<svg xmlns="http://www.w3.org/2000/svg" ${frame} ${pen}>${shapes}</svg>\n`
}
