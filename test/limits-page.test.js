import fs from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { LIMITS } from '#src/diagnostics/limits.js'
import { ROOT } from './support/project.js'

const MIB = 2 ** 20

test('the manual has a row with the value of each limit', (t) => {
  const page = fs.readFileSync(path.join(ROOT, 'docs/limits.md'), 'utf8')
  const stated = [...page.matchAll(/\| (?:About )?([\d,]+)( MiB)?[^|\n]*\|$/gm)].map(
    ([, digits, unit]) => Number(digits.replaceAll(',', '')) * (unit ? MIB : 1),
  )
  for (const [name, value] of Object.entries(LIMITS)) {
    t.true(stated.includes(value), `docs/limits.md lacks ${name}, which is ${value}`)
    // Several limits have the same value, so each uses up its row.
    stated.splice(stated.indexOf(value), 1)
  }
})
