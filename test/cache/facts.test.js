import fs from 'node:fs'
import test from 'ava'
import { confirm, observe } from '#src/cache/facts.js'
import { project } from '../support/project.js'

test('a stamp stands in for a digest only once the tick of the last change is over', (t) => {
  const p = project(t, { a: 'text' })
  const { ctimeMs } = fs.statSync(p.at('a'))
  const { now } = Date
  const factAfter = (ms) => {
    Date.now = () => ctimeMs + ms
    try {
      return confirm(observe('content', p.at('a')))
    } finally {
      Date.now = now
    }
  }
  const countsWholeSeconds = ctimeMs % 1000 === 0
  t.deepEqual(
    [20, 500, 2500].map((ms) => factAfter(ms).stamp !== undefined),
    [false, !countsWholeSeconds, true],
  )
  t.truthy(factAfter(20).digest)
})
