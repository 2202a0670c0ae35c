import { comparePrograms } from '#src/diff/arguments/compare-programs.js'
import { compareModules } from '#src/diff/types/compare-modules.js'
import { Job } from '#src/job/job.js'
import { Workspace } from '#src/job/workspace.js'
import { joinSchemas } from '#src/model/program.js'
import { readArguments } from '#src/read/arguments/read-arguments.js'
import { readTypes } from '#src/read/types/read-types.js'
import { messagesOf } from './project.js'

/** Reads a text as a file of a folder that does not exist. */
export function readText(read, file, text) {
  const job = new Job(new Workspace({ cwd: '/typtych-nowhere' }))
  job.workspace.overlay(file, text)
  const schema = read(job, file)
  if (job.failed) throw new Error(messagesOf(job).join('\n'))
  return schema
}

/** The changes between two texts, which are both the content of a types schema or both declarations. */
export function typeChanges(before, after) {
  const [olds, news] = [before, after].map((text) => {
    const [file, whole] = before.startsWith('<') ? ['types.xml', `<types>${text}</types>`] : ['index.d.ts', text]
    return { modules: new Map([['.', [readText(readTypes, file, whole)]]]) }
  })
  return compareModules(olds, news)
}

/** The program whose `<arguments>` holds a text, unless the text has that element itself. */
export function programOf(text) {
  const whole = text.startsWith('<arguments') ? text : `<arguments>${text}</arguments>`
  return joinSchemas([readText(readArguments, 'arguments.xml', whole)])
}

export const commandChanges = (before, after) => comparePrograms([programOf(before)], [programOf(after)])

/** The two texts that one with edits stands for. An edit is written as `«old|new»`, or `«old¦new»` if it has a bar. */
export const versionsOf = (text) =>
  [0, 1].map((side) => text.replace(/«(.*?)»/gs, (_, edit) => edit.split(edit.includes('¦') ? '¦' : '|')[side]))

export const asLines = (changes) => changes.map(({ level, message }) => `${level} ${message}`)
