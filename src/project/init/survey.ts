// What `init` asks about the package that it finds.

import { CODE_FILE } from '../../disk/file-kinds.js'
import type { ParserDialect } from '../../emit/arguments/dialect.js'
import type { Job } from '../../job/job.js'
import type { JsonObject } from '../../job/json.js'
import { commandScripts, MANIFEST } from '../../job/manifest.js'
import { filesInFolder } from '../../job/walk.js'
import { fieldAt } from '../../js-utils/fields.js'
import { entryPoints } from '../../resolve/entry-points/index.js'
import { resolverFor } from '../../resolve/job-resolver.js'

const CODE_FOLDERS = ['src', 'source', 'lib', 'bin']
const ORIGINAL_TOOLS = ['typal', 'argufy', 'documentary']
/** A script at the top of a package that is about its tools or tests, and is no part of it. */
const AUXILIARY = /^\.|(?:^|[.-])(?:config|conf|test|spec)\.|^(?:gulp|grunt)file\./i
/** All that a file holds before any code is written in it. */
const PLACEHOLDER = /\/\*[\s\S]*?\*\/|\/\/.*|^#!.*|export\s*\{\s*\}|['"]use strict['"]|[\s;]/g

export function hasCode(job: Job, manifest: JsonObject): boolean {
  const files = [
    ...entryPoints(job).map(({ file }) => file),
    ...commandScripts(manifest).values(),
    ...job.list('.').filter((name) => CODE_FILE.test(name) && !AUXILIARY.test(name)),
    ...CODE_FOLDERS.flatMap((folder) => filesInFolder(job, folder, CODE_FILE)),
  ]
  return files.some((file) => job.kind(file) === 'file' && job.readAsSaved(file)?.text.replace(PLACEHOLDER, ''))
}

/** A tsconfig.json alone does not settle this, since a JavaScript package may have one to check its JSDoc. */
export function dialectOf(job: Job, manifest: JsonObject): ParserDialect {
  const sources = filesInFolder(job, 'src', /(?<!\.d)\.[cm]?[jt]sx?$/)
  if (job.kind('tsconfig.json') && (!sources.length || sources.some((file) => /tsx?$/.test(file)))) return 'typescript'
  return manifest.type === 'commonjs' ? 'commonjs' : 'module'
}

export function hasPrettier(job: Job): boolean {
  return !!resolverFor(job).packageFolder('prettier', job.workspace.resolve(MANIFEST))
}

export function namesOriginalTools(manifest: JsonObject): boolean {
  return ORIGINAL_TOOLS.some(
    (tool) => fieldAt(manifest, 'devDependencies', tool) ?? fieldAt(manifest, 'dependencies', tool),
  )
}
