import { build } from '#src/project/library.js'
import { project } from './project.js'
import { projectWithTypescript } from './typescript.js'

/** Returns a function that checks a project after some edits, and gives its messages with their places and hints. */
export function checker(t, files, typescript) {
  const p = typescript ? projectWithTypescript(t, typescript, files) : project(t, files)
  return async (more = {}, options = {}) => {
    p.write(more)
    const { diagnostics } = await build({ cwd: p.dir, ...options })
    return diagnostics.map(({ location: at, severity, message, hint }) =>
      [`${at?.file}:${at?.line} ${severity}: ${message}`, hint].filter(Boolean).join('\n'),
    )
  }
}

/** The messages without their places and hints. */
export const gist = (messages) => messages.map((message) => /^\S+ (.*?)(?: \([^ ]+\))?\.$/m.exec(message)[1])

export const schemaOf = (content, source = 'index.js', more = '') => ({
  'types/index.xml': `<types source="${source}"${more}>\n${content}\n</types>`,
})

/** A text with one part replaced, which must be there. */
export function edited(text, from, to) {
  if (!text.includes(from)) throw new Error(`There is no "${from}" to replace.`)
  return text.replace(from, () => to)
}
