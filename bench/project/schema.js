import { prose, typeName } from './words.js'

export const MEMBER_NAMES =
  'displayName timeoutMs keepAlive tagList extraHeaders overflowMode parentScope retryWindow onFailure sendBatch'.split(
    ' ',
  )

/** A schema of the types with these numbers. */
export function schema(numbers) {
  const types = numbers.map((number, index) => type(number, typeName(numbers.at(index - 1))))
  return `<types>\n${types.join('\n\n')}\n</types>\n`
}

function type(number, neighbour) {
  const shapes = [
    'string',
    `number default="${(number + 1) * 50}"`,
    'boolean default="false"',
    'opt type="!Array<string>"',
    'opt type="!Object<string, (string|number)>"',
    'type="string|number"',
    `opt type="!${neighbour}"`,
    'type="{ min: number, max: number }"',
    'opt type="function(!Error, number): boolean"',
  ]
  const text = (index) => prose(number + index, index % 3 ? 1 : 2)
  const props = shapes.map((shape, i) => `    <prop ${shape} name="${MEMBER_NAMES[i]}">\n      ${text(i)}\n    </prop>`)
  return `  <type name="${typeName(number)}" desc="${prose(number, 1)}">
${props.join('\n')}
    <fn async name="${MEMBER_NAMES.at(-1)}" return="number">
      <arg type="!Array<!${neighbour}>" name="items">What to send.</arg>
      ${text(props.length)}
    </fn>
  </type>`
}
