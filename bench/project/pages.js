import { prose, subjectOf } from './words.js'

export const FRONT_PAGE = `# queue-client\n\n${prose(0, 3)}\n\n## Contents\n\n%TOC%\n`

/** About 1.3 kB of prose, with a list and a code block, and the tables of one schema. */
export function section(number, schemaFile) {
  return `## ${subjectOf(number)}s, part ${number + 1}

${prose(number, 5)}

- ${prose(number + 1, 1)}
- ${prose(number + 2, 2)}
- ${prose(number + 3, 1)}

\`\`\`js
const client = await connect({ name: 'part-${number + 1}' })
await client.send(['first', 'second'])
\`\`\`

### The types of part ${number + 1}

${prose(number + 4, 4)}

<typedef>${schemaFile}</typedef>

> ${prose(number + 5, 2)}
`
}

export function examplesPage(files) {
  const shown = (file, index) => `${prose(index, 1)}\n\n%EXAMPLE: ${file}, ../src => queue-client%\n%FORK ${file}%\n`
  return `## Examples\n\n${files.map(shown).join('\n')}`
}
