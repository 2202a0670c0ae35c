// A task is a command in its own copy of a project, with what to do before each run and how to check the result.
import { Folder } from './folder.js'
import { run } from './measure.js'

/** Fills the markers of scripts that have no typedefs yet. */
export function typal(commands, project) {
  const folder = new Folder(project.files)
  return {
    folder,
    command: [commands.typal, 'typedefs'],
    prepare: () => folder.write(project.scripts),
    check: () => firstMissing(project.api, folder.read('typedefs')),
  }
}

export function noCache(commands, project) {
  const task = documentary(commands, project)
  return { ...task, prepare: () => task.folder.remove('.documentary', 'README.md') }
}

export function nothingChanged(commands, project) {
  const task = documentary(commands, project)
  run(task)
  return task
}

export function onePageEdited(commands, project) {
  const task = nothingChanged(commands, project)
  const page = project.firstPage
  let edits = 0
  return {
    ...task,
    prepare: () => task.folder.write({ [page]: `${project.files[page]}This is revision_${++edits} of the page.\n` }),
    check: () => task.check() ?? firstMissing([`revision_${edits}`], task.folder.read('README.md')),
  }
}

function documentary(commands, project) {
  const folder = new Folder(project.files)
  return {
    folder,
    command: [commands.doc, 'documentary', '-o', 'README.md'],
    check: () => firstMissing([...project.api, ...project.printed], folder.read('README.md')),
  }
}

/** The first of some words that a text has less often than the list does. */
export function firstMissing(words, text) {
  const counts = new Map()
  for (const [word] of text.matchAll(/[a-z\d]+(?:_[a-z\d]+)*/gi)) counts.set(word, (counts.get(word) ?? 0) + 1)
  return words.find((word) => counts.set(word, (counts.get(word) ?? 0) - 1).get(word) < 0)
}
