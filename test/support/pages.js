import { documentaryJob } from '#src/tools/documentary.js'
import { messagesOf, project } from './project.js'

/** Runs documentary in a project, without writing its outputs. `page` is the text of README.md, if that was made. */
export async function document(folder, options = {}) {
  const job = folder.job()
  const output = options.wiki || options.inPlace ? undefined : 'README.md'
  await job.attemptAsync(() => documentaryJob(job, { output, ...options }))
  const outputs = Object.fromEntries(job.result().outputs.map(({ path, text }) => [path, text]))
  return { page: outputs['README.md'], outputs, messages: messagesOf(job) }
}

/** Builds one page of Markdown in a new project with the given files. */
export function buildPage(t, markdown, files = {}, options = {}) {
  return document(project(t, { 'documentary/index.md': markdown, ...files }), options)
}
