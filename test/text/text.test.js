import test from 'ava'
import fc from 'fast-check'
import { trimBlankLines, trimBlankSegments } from '#src/text/text.js'

test('a text in segments is trimmed as it would be whole, and a blank one leaves no segment', (t) => {
  const segment = fc.string({ unit: fc.constantFrom('a', ' ', '\t', '\n', '\u00a0'), maxLength: 4 })
  const holds = (segments) => {
    const [whole, trimmed] = [trimBlankLines(segments.join('')), trimBlankSegments(segments)]
    t.deepEqual([trimmed.join(''), trimmed.length > 0], [whole, whole !== ''])
  }
  fc.assert(fc.property(fc.array(segment, { maxLength: 5 }), holds), { seed: 1, numRuns: 2000 })
})
