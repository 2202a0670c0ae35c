// Holds JSON Schema against TypeScript's own verdicts. Set SEED and TYPES to try more than the suite does.
import { Ajv } from 'ajv'
import test from 'ava'
import { emitJsonSchema } from '#src/emit/json-schema/index.js'
import { readTypes } from '#src/read/types/read-types.js'
import { tsc } from '../../support/compilers.js'
import { messagesOf, project } from '../../support/project.js'
import { PRELUDE, randomTypes } from '../../support/random-types.js'

const SEED = Number(process.env.SEED ?? 1)
const TYPES = Number(process.env.TYPES ?? 250)
const VALUES = 16

/**
 * The cases whose type compiles, each with TypeScript's verdict on every value. A value is spelled as a type, which
 * keeps its literals and, like JSON Schema, lets it have properties to spare.
 */
function judged(p, cases) {
  const lines = cases.flatMap(({ text, values }, index) => [
    `export type Root${index} = ${text}`,
    ...values.map((value) => `;(null! as { value: ${JSON.stringify(value)} }).value satisfies Root${index}`),
  ])
  p.write({ 'values.ts': [...lines, PRELUDE].join('\n') })
  const errors = tsc(7, p.dir, ['--strict', '--skipLibCheck', 'values.ts'])
  const wrongLines = new Set(errors.map((error) => Number(/\((\d+),/.exec(error)[1])))
  let line = 0
  const passes = () => !wrongLines.has(++line)
  return cases
    .map((each) => ({ ...each, compiles: passes(), verdicts: each.values.map(passes) }))
    .filter(({ compiles }) => compiles)
}

/** A schema that takes no properties to spare. TypeScript refuses an object that has only those. */
function closed(schema) {
  return JSON.parse(JSON.stringify(schema), (_, value) =>
    value?.type === 'object' && value.properties && !value.required && !value.additionalProperties
      ? {
          ...value,
          anyOf: [{ maxProperties: 0 }, ...Object.keys(value.properties).map((name) => ({ required: [name] }))],
        }
      : value,
  )
}

test('no value that TypeScript accepts is refused, and none that it refuses is accepted in silence', (t) => {
  const next = randomTypes(SEED)
  const p = project(t)
  const cases = judged(
    p,
    Array.from({ length: TYPES }, () => next(VALUES)),
  )
  p.write({ 'types.ts': [...cases.map(({ text }, index) => `export type Root${index} = ${text}`), PRELUDE].join('\n') })
  const schemas = [readTypes(p.job(), 'types.ts')]
  const ajv = new Ajv({ strict: false, validateSchema: false, code: { optimize: false } })
  const faults = []
  const counts = { exact: 0, accepted: 0, refused: 0 }
  cases.forEach(({ text, values, verdicts }, index) => {
    const job = p.job()
    const schema = JSON.parse(emitJsonSchema(job, schemas, `Root${index}`))
    const isExact = !messagesOf(job).length
    const accepts = ajv.compile(schema)
    counts.exact += Number(isExact)
    values.forEach((value, position) => {
      const isRight = verdicts[position]
      counts[isRight ? 'accepted' : 'refused']++
      if (accepts(value) === isRight) return
      if (isRight) faults.push(`${text} refuses ${JSON.stringify(value)}`)
      else if (isExact && ajv.validate(closed(schema), value)) faults.push(`${text} accepts ${JSON.stringify(value)}`)
    })
  })
  t.deepEqual(faults, [])
  // Widening every type, or making no value that fits, would pass the check above.
  t.true(counts.exact > TYPES * 0.6, `${counts.exact} types are exact`)
  t.true(Math.min(counts.accepted, counts.refused) > TYPES * 2, JSON.stringify(counts))
})
