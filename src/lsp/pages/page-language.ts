import type { DocumentaryOptions } from '../../../types/documentary.js'
import type { Location } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { REGION } from '../../pages/registry.js'
import { indexOf } from '../../pages/types/definition-scope.js'
import { qualified } from '../../read/types/definitions.js'
import { codeSpan, fence } from '../../text/text.js'
import type { CheckResult, Explanation, Language, Mention, Offer, OutlineItem } from '../language.js'
import { mentionsInNames } from '../names/mentions.js'
import { type Scope, scopeOfProject, scopeOfSchema, withFallback } from '../names/scopes.js'
import { explainTag } from '../syntax/help.js'
import { holds, looseTagAt } from '../syntax/loose-tag.js'
import { textOf } from '../syntax/words.js'
import type { Snapshot } from '../view/snapshot.js'
import { PageCompletion } from './complete-page.js'
import { followLink } from './follow-link.js'
import { macrosOf } from './macros.js'
import { type PlacedCall, type ScannedPage, scanPage } from './scanned-page.js'
import { exportingModules, nameRanges, subjectFile, subjectRange, subjectSchema } from './subjects.js'
import { survey } from './survey.js'

/** A source file of a page, or an ordinary file with regions. */
export class PageLanguage implements Language {
  #scanned?: Promise<ScannedPage | undefined>

  constructor(
    private readonly snapshot: Snapshot,
    private readonly source: SourceFile,
    private readonly options: DocumentaryOptions,
  ) {}

  #scan(): Promise<ScannedPage | undefined> {
    this.#scanned ??= scanPage(this.snapshot, this.source, this.options)
    return this.#scanned
  }

  async check(): Promise<CheckResult> {
    const { diagnostics } = await survey(this.snapshot, this.options, this.source.path)
    if (!diagnostics.some(({ location }) => location?.file === this.source.path)) return { diagnostics: [] }
    const page = await this.#scan()
    // A file that only shows a region in code is not one that documentary reads.
    if (this.options.inPlace && page && !page.calls.length)
      return { diagnostics: diagnostics.filter(({ message }) => !message.startsWith('The link ')) }
    return { diagnostics, extents: page && [...page.calls, ...page.outline.links] }
  }

  async mentions(word: string): Promise<Mention[]> {
    const { snapshot } = this
    const { text = '', calls = [] } = (await this.#scan()) ?? {}
    return calls.flatMap((placed) =>
      nameRanges(text, placed).flatMap((range) => {
        const names = textOf(text, range)
        const scope = names.includes(word) && this.#scopeOf(text, placed)
        return scope ? mentionsInNames({ snapshot, text: names, start: range.start, scope }, word) : []
      }),
    )
  }

  async explain(offset: number): Promise<Explanation | undefined> {
    const page = await this.#scan()
    const placed = page?.calls.findLast((each) => each.registration.about && holds(each, offset))
    if (page && placed) return this.#explainCall(page.text, placed, offset)
    const link = page?.outline.links.find((each) => holds(each, offset))
    const leadsTo =
      link && followLink(await survey(this.snapshot, this.options, this.source.path), this.source.path, link.url)
    return link && leadsTo && { start: link.start, end: link.end, leadsTo }
  }

  async complete(offset: number): Promise<Offer | undefined> {
    const page = await this.#scan()
    return page && new PageCompletion(this.snapshot, this.source, this.options, page, offset).offer()
  }

  async outline(): Promise<OutlineItem[]> {
    const { text = '', calls = [] } = (await this.#scan()) ?? {}
    return calls.flatMap(({ call, registration, start, end }) => {
      if (registration === REGION || call.form === 'link') return []
      const [firstLine = ''] = text.slice(start, Math.min(end, start + 100)).split('\n')
      const nameRange = { start, end: start + firstLine.length }
      return { name: firstLine, kind: 'marker', range: { start, end }, nameRange, children: [] }
    })
  }

  /** The names that a marker may use: those of its schema or, if it names none, those of the project. */
  #scopeOf(text: string, placed: PlacedCall): Scope | undefined {
    const { snapshot } = this
    if (placed.registration.about?.subject && textOf(text, subjectRange(text, placed))) {
      const schema = subjectSchema(snapshot, text, placed)
      return schema && scopeOfSchema(schema, indexOf(schema))
    }
    const modules = placed.registration.tag === 'api' ? exportingModules(snapshot) : []
    if (modules.length) return (name) => modules.flatMap((each) => scopeOfSchema(each, indexOf(each))(name)).slice(0, 1)
    const project = scopeOfProject(snapshot, this.source.path)
    return withFallback((name) => project(qualified(this.options.namespace, name)), project)
  }

  async #explainCall(text: string, placed: PlacedCall, offset: number): Promise<Explanation | undefined> {
    const { call, start, registration } = placed
    const { about } = registration
    if (!about) return undefined
    const help = `${about.help}\n\n${about.usage.map(codeSpan).join(', ')}`
    const { attributes } = looseTagAt(text, start)
    const tag = { name: call.name, attributes, start: text.indexOf(call.name, start) - 1 }
    const ofSyntax = call.form !== 'link' && explainTag(tag, offset, { ...about, help })
    if (ofSyntax) return ofSyntax
    const range = subjectRange(text, placed)
    if (!about.subject || !holds(range, offset)) return undefined
    if (about.subject !== 'macro' && about.subject !== 'table macro')
      return { ...range, leadsTo: this.#placeOf(subjectFile(text, placed)) }
    const macros = await macrosOf(this.snapshot, this.options, this.source.path, about.subject)
    const named = macros.filter(({ argument }) => argument === call.argument)
    const isAbove = ({ file, line }: Location): boolean => file === call.location.file && line <= call.location.line
    const macro = named.findLast(({ location }) => isAbove(location)) ?? named[0]
    return macro && { ...range, help: fence(macro.body, 'markdown'), leadsTo: macro.location }
  }

  #placeOf(subject: ReturnType<typeof subjectFile>): Location | undefined {
    if (!subject) return undefined
    const lines = subject.part ? (this.snapshot.source(subject.file)?.text.split('\n') ?? []) : []
    const index = lines.findIndex((line) => /#region\s+(\S+)/.exec(line)?.[1] === subject.part)
    return { file: subject.file, line: Math.max(0, index) + 1, column: 1 }
  }
}
