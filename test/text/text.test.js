import test from 'ava'
import fc from 'fast-check'
import { trimBlankLines, trimBlankPieces } from '#src/text/text.js'

test('a text in pieces is trimmed as it would be whole, and a blank one leaves no piece', (t) => {
  const piece = fc.string({ unit: fc.constantFrom('a', ' ', '\t', '\n', '\u00a0'), maxLength: 4 })
  const holds = (pieces) => {
    const [whole, trimmed] = [trimBlankLines(pieces.join('')), trimBlankPieces(pieces)]
    t.deepEqual([trimmed.join(''), trimmed.length > 0], [whole, whole !== ''])
  }
  fc.assert(fc.property(fc.array(piece, { maxLength: 5 }), holds), { seed: 1, numRuns: 2000 })
})
