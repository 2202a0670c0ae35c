import path from 'node:path'
import { isInstalled } from '../../disk/paths.js'
import type { Job } from '../../job/job.js'
import { makeExample } from '../../model/build.js'
import type { Example } from '../../model/types.js'
import { exampleRegions } from '../../text/example-text.js'
import { commaList } from '../../text/text.js'
import type { SchemaElement } from '../xml/element.js'
import { expectDialect } from './dialect.js'

const NO_EXAMPLES: readonly Example[] = []

/** An element's examples: the files that its `example` names, and then its `<example>` children. */
export function examplesOf(job: Job, element: SchemaElement): readonly Example[] {
  const files = exampleFiles(job, element)
  if (!element.children.length) return files
  return [...files, ...element.childrenNamed('example').flatMap(writtenExample)]
}

function writtenExample(element: SchemaElement): Example[] {
  expectDialect(element)
  const { description: text, descriptionLocation: location } = element
  return text ? [makeExample(text, location)] : []
}

/** The files that an element's `example` names. One that begins with a dot is relative to the schema. */
function exampleFiles(job: Job, element: SchemaElement): readonly Example[] {
  if (!element.has('example')) return NO_EXAMPLES
  const at = element.locate('example')
  const renames = commaList(element.text('example-override')).flatMap((rule) => {
    const [from, to] = rule.split('=>').map((side) => side.trim())
    if (from && to !== undefined) return [{ from, to }]
    job.warn(`The override "${rule}" is not of the form "old => new".`, element.locate('example-override'))
    return []
  })
  return commaList(element.text('example')).flatMap((name) => {
    const file = job.workspace.relative(/^\.\.?[\\/]/.test(name) ? path.join(path.dirname(at.file), name) : name)
    // Installed packages ship their schemas without the examples, and that must not stop a build.
    if (!job.kind(file) && isInstalled(at.file)) {
      job.warn(`The example ${file} is left out: there is no such file.`, at)
      return []
    }
    const source = job.attempt(() => job.read(file, at))
    if (!source) return []
    return {
      file,
      text: renames.reduce((text, { from, to }) => text.split(from).join(to), exampleRegions(source.text)),
    }
  })
}
