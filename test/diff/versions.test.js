import test from 'ava'
import { hasRisen } from '#src/diff/versions.js'

const CASES = [
  ['1.2.3', 'major', '2.0.0 2.0.0-rc.1 3.0.0', '1.2.3 1.9.0'],
  ['1.2.3', 'minor', '1.3.0 2.0.0', '1.2.4 1.0.0'],
  ['1.2.3', 'patch', '1.2.4', '1.2.3 1.2.3+build'],
  ['1.2.3', 'none', '1.2.3', ''],
  ['0.2.3', 'major', '0.3.0 1.0.0', '0.2.4'],
  ['0.2.3', 'minor', '0.2.4', '0.2.3'],
  ['2.0.0-beta.1', 'major', '2.0.0-beta.2 2.0.0', '2.0.0-beta.1'],
  ['2.1.0-beta.1', 'major', '3.0.0', '2.1.0'],
]

for (const [released, bump, enough, tooLow] of CASES) {
  test(`after ${released}, a bump of ${bump} allows ${enough}`, (t) => {
    const versions = `${enough} ${tooLow}`.trim().split(' ')
    t.is(versions.filter((version) => hasRisen(version, released, bump)).join(' '), enough)
  })
}
