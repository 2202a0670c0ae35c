import type { DiffFormat } from '../../types/diff.js'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { codeSpan } from '../text/text.js'
import { bumpOf, type InterfaceChange, LEVELS, type Level } from './change.js'

/** How a project differs from a release. */
export interface DiffResult {
  /** The highest level among the changes. Ignore it if `packages` is empty, since nothing was compared. */
  readonly bump: Level | 'none'
  readonly changes: readonly InterfaceChange[]
  /** Each package that could be compared. Without `workspaces` there is at most one. */
  readonly packages: readonly PackageDiff[]
  /** What the command would print, in the `format` that was asked for. */
  readonly report: string
  readonly diagnostics: readonly Diagnostic[]
}

/** How one package differs from one of its releases. */
export interface PackageDiff {
  /** The package's name, or else that of its folder. */
  readonly name: string
  /** The tag or other git ref of the release. */
  readonly ref: string
  readonly bump: Level | 'none'
  /** The lowest version that the changes allow, if the release had a version. */
  readonly leastVersion?: string
  /** The changes, from major to patch. */
  readonly changes: readonly InterfaceChange[]
}

const HEADINGS: Readonly<Record<Level, string>> = {
  major: 'Breaking changes',
  minor: 'Compatible changes',
  patch: 'Documentation',
}

/** The text that `typtych diff` prints. In a monorepo, each package's changes stand under its name. */
export function reportOf(packages: readonly PackageDiff[], format: DiffFormat, isMonorepo: boolean): string {
  if (format === 'json') {
    const changes = changesOf(packages, isMonorepo)
    const each = isMonorepo ? packages.map(({ name, ref, bump }) => ({ name, ref, bump })) : undefined
    return `${JSON.stringify({ bump: bumpOf(changes), changes, packages: each }, null, 2)}\n`
  }
  const blocks = packages.flatMap((each) => (format === 'markdown' ? asMarkdown : asText)(each, isMonorepo))
  return `${blocks.join('\n\n')}\n`
}

/** The changes of all packages. In a monorepo, each says which package has it. */
export function changesOf(packages: readonly PackageDiff[], isMonorepo: boolean): InterfaceChange[] {
  return packages.flatMap(({ name, changes }) =>
    changes.map((change) => (isMonorepo ? { ...change, package: name } : change)),
  )
}

function asText({ name, ref, bump, leastVersion, changes }: PackageDiff, showsName: boolean): string[] {
  const since = showsName ? `in ${name} since ${ref}` : `since ${ref}`
  if (bump === 'none') return [`No type or command line has changed ${since}.`]
  const summary = `The changes ${since} are ${bump === 'patch' ? 'a patch' : bump}${leastVersion ? `, and need version ${leastVersion}` : ''}:`
  return [[summary, ...changes.map(({ level, message }) => `${level}  ${message}`)].join('\n')]
}

function asMarkdown({ name, ref, changes }: PackageDiff, showsName: boolean): string[] {
  const sections = LEVELS.flatMap((level) => {
    const items = changes.flatMap((change) => (change.level === level ? `- ${change.message}` : []))
    return items.length ? [`### ${HEADINGS[level]}`, items.join('\n')] : []
  })
  return [
    ...(showsName ? [`## ${codeSpan(name)}`] : []),
    ...(sections.length ? sections : [`No type or command line has changed since ${codeSpan(ref)}.`]),
  ]
}
