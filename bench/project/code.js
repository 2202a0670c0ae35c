export const SOURCES = {
  'src/index.js': `import { describe } from './describe'

export class Queue {
  constructor(name) {
    this.name = name
    this.messages = []
  }
  send(message) {
    this.messages.push(message)
  }
  toString() {
    return describe(this)
  }
}
`,
  'src/describe.js': `export const describe = ({ name, messages }) => \`\${name}_holds_\${messages.length}\`
`,
}

/** An example, and a word of its output that is in no source file. */
export function example(number) {
  const text = `import { Queue } from '../src'

const queue = new Queue('queue${number}')
for (let id = 0; id < ${number + 2}; id++) queue.send({ id })
console.log(String(queue))
`
  return { file: `example/queue-${number}.js`, text, prints: `queue${number}_holds_${number + 2}` }
}
