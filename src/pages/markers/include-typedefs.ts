import path from 'node:path'
import { InputError } from '../../diagnostics/diagnostic.js'
import { foldersUpFrom } from '../../disk/paths.js'
import type { Job } from '../../job/job.js'
import { isJsonObject, readJsonObject } from '../../job/json.js'
import type { Call } from '../call.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { defineMarker } from '../marker.js'
import { typeDirectoryOf } from '../types/type-directory.js'
import { typedefsPath } from '../types/typedefs-file.js'

/** `<include-typedefs>package or file</include-typedefs>` brings in the links to its types, and shows nothing. */
export default defineMarker({
  prepare(call) {
    call.expect(DESCRIPTIONS.includeTypedefs.attributes)
    const file = locate(call)
    if (!file) return
    for (const [name, entry] of Object.entries(readJsonObject(call.job, file, call.location))) {
      const { link, description } = isJsonObject(entry) ? entry : { link: undefined, description: undefined }
      if (typeof link !== 'string') continue
      typeDirectoryOf(call.build).addIncluded(name, link, typeof description === 'string' ? description : '')
    }
  },
  render: () => '',
})

/**
 * The file of links that the tag names. A missing one is only a warning, because the page loses nothing but links,
 * and a project's own file does not exist until `--annotate` first writes it.
 */
function locate(call: Call): string | undefined {
  const { job, body, location } = call
  const name = body.trim()
  if (!name) throw new InputError('The tag <include-typedefs> needs a package or a file.', location)
  const named = call.resolve(name)
  if (job.kind(named) === 'file') return named
  const folder = packageFolder(job, name)
  const file = folder && path.join(folder, typedefsPath(readJsonObject(job, `${folder}/package.json`, location)))
  if (file && job.kind(file) === 'file') return file
  const cause = folder ? 'the package has no typedefs.json' : 'there is no such file or installed package'
  job.warn(`The types of ${name} get no links: ${cause}.`, location)
  return undefined
}

/** An installed package's folder. Node.js's resolver is not used, since `exports` may hide package.json from it. */
function packageFolder(job: Job, name: string): string | undefined {
  return foldersUpFrom(job.workspace.cwd)
    .map((above) => path.join(above, 'node_modules', name))
    .find((folder) => job.kind(`${folder}/package.json`))
}
