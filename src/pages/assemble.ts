import type { DocumentaryOptions } from '../../types/documentary.js'
import type { Location } from '../source/diagnostic.js'
import type { Job } from '../source/job.js'
import type { SourceFile } from '../source/source-file.js'
import { splice } from '../source/splice.js'
import { Call } from './call.js'
import type { Build, Landmark, Page, Rendered } from './marker.js'
import { scan } from './scan.js'

export interface PageSources extends Page {
  readonly sources: readonly SourceFile[]
}

export function createBuild(job: Job, options: DocumentaryOptions, pages: readonly Page[]): Build {
  const states = new Map<unknown, unknown>()
  const build: Build = {
    job,
    options,
    pages,
    shared<State>(create: (build: Build) => State): State {
      if (!states.has(create)) states.set(create, create(build))
      return states.get(create) as State
    },
  }
  return build
}

/** Prepares the calls of every page, then renders and emits the pages. */
export async function assemble(build: Build, pages: readonly PageSources[]): Promise<void> {
  const renderers = []
  for (const page of pages) {
    const text = page.sources.map((source) => source.text.trimEnd()).join('\n\n')
    const locate = (offset: number): Location => {
      let rest = offset
      for (const source of page.sources) {
        if (rest <= source.text.trimEnd().length) return source.locate(rest)
        rest -= source.text.trimEnd().length + 2
      }
      return { file: page.path, line: 1, column: 1 }
    }
    renderers.push({ page, render: await prepare(build, page, text, locate) })
  }
  await Promise.all(
    renderers.map(async ({ page, render }) => {
      if (!page.written) return
      page.job.emit({ path: page.path, text: `${(await render()).text}\n` }, { despiteErrors: build.options.keepGoing })
    }),
  )
}

async function prepare(
  build: Build,
  page: Page,
  text: string,
  locate: (offset: number) => Location,
): Promise<() => Promise<Rendered>> {
  const outline = (await import('./parse-outline.js')).parseOutline(text)
  const steps: { start: number; end: number; isLast: boolean; render: () => Promise<Rendered> }[] = []
  const landmarks = async (): Promise<Landmark[]> => {
    const made = await Promise.all(
      steps
        .filter((step) => !step.isLast)
        .map(async ({ start, render }) =>
          ((await render()).landmarks ?? []).map((landmark) => ({ ...landmark, start })),
        ),
    )
    return [...outline.headings, ...made.flat()].sort((a, b) => a.start - b.start)
  }
  for (const found of scan(text, outline)) {
    const location = locate(found.start)
    const expand = async (markdown: string): Promise<Rendered> =>
      (await prepare(build, page, markdown, () => location))()
    const call = new Call(found, location, page, build, {
      locate: (offset) => locate(found.bodyStart + offset),
      children: () => expand(found.body),
      expand,
      landmarks,
      component: async () => undefined,
    })
    const marker = (await found.registration.load()).default
    const prepared = page.job.attempt(() => ({ plan: marker.prepare?.(call) }), location)
    const render = async (): Promise<Rendered> => {
      const result =
        (prepared && (await page.job.attemptAsync(() => marker.render(call, prepared.plan), location))) ??
        text.slice(found.start, found.end)
      return typeof result === 'string' ? { text: result } : result
    }
    let rendering: Promise<Rendered> | undefined
    steps.push({ ...found, isLast: found.name === 'TOC', render: () => (rendering ??= Promise.resolve().then(render)) })
  }
  return async () => {
    const edits = await Promise.all(
      steps.map(async ({ start, end, render }) => {
        const indent = text.slice(text.lastIndexOf('\n', start) + 1, start).match(/^[ \t>]*/)?.[0] ?? ''
        return { start, end, text: (await render()).text.replaceAll('\n', `\n${indent}`) }
      }),
    )
    return { text: splice(text, edits), landmarks: await landmarks() }
  }
}
