import path from 'node:path'
import type { Location } from '../../diagnostics/diagnostic.js'
import { STDOUT } from '../../job/output.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { anchorsOf } from '../../pages/contents.js'
import { HAS_OWN_HOST } from '../../pages/engine/dead-links.js'
import type { RunSurvey } from './survey.js'

/** The heading or the file that a link of a source file leads to. A link is relative to the page that is made. */
export function followLink({ build, fragments }: RunSurvey, file: string, url: string): Location | undefined {
  const page = fragments.get(file)?.sheet.page
  if (!page || HAS_OWN_HOST.test(url)) return undefined
  const [typed = '', anchor] = (orUndefined(() => decodeURIComponent(url)) ?? url).split('#')
  const folder = page.path === STDOUT || typed.startsWith('/') ? '.' : path.posix.dirname(page.path)
  const target = typed ? path.posix.join(folder, typed) : page.path
  const parts = [...fragments.values()].filter(
    ({ sheet }) => sheet.page.path === target || sheet.page.name?.replaceAll(' ', '-') === typed,
  )
  const marks = parts.flatMap(({ scanned }) => scanned.outline.landmarks.map((mark) => ({ mark, scanned })))
  const found = marks[anchorsOf(marks.map(({ mark }) => mark)).indexOf(anchor ?? '')]
  if (found) return found.scanned.source.locate(found.mark.start)
  if (!typed) return undefined
  const isFile = build.job.workspace.kind(target) === 'file'
  return parts[0]?.scanned.source.locate(0) ?? (isFile ? { file: target, line: 1, column: 1 } : undefined)
}
