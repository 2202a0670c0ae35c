import path from 'node:path'
import type { DocumentaryOptions } from '../../../types/documentary.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { SCHEMA_OR_CODE, XML_FILE } from '../../disk/file-kinds.js'
import { shownName } from '../../emit/markdown/types/scope.js'
import { methodNamesOf } from '../../emit/reference/plan.js'
import { allTypes } from '../../model/schema-queries.js'
import type { TypeDefinition } from '../../model/types.js'
import { anchorsOf } from '../../pages/contents.js'
import type { Subject } from '../../pages/descriptions.js'
import { rangeAt } from '../../pages/outline/outline.js'
import { REGION, type Registration } from '../../pages/registry.js'
import { readArguments } from '../../read/arguments/read-arguments.js'
import { findScript } from '../../resolve/find-script.js'
import { namedParts } from '../../text/named-parts.js'
import type { Range } from '../../text/splice.js'
import type { Choice, Offer } from '../language.js'
import { projectIndex } from '../names/scopes.js'
import { type LooseTag, looseTagAt } from '../syntax/loose-tag.js'
import {
  fixedValues,
  offerAttributes,
  offerPaths,
  offerValues,
  placeInTag,
  TAG_CHARACTER,
  typeChoice,
} from '../syntax/offers.js'
import { dottedNameAt, runAt } from '../syntax/words.js'
import type { Snapshot } from '../view/snapshot.js'
import { macrosOf } from './macros.js'
import type { ScannedPage } from './scanned-page.js'
import { exportingModules } from './subjects.js'
import { survey } from './survey.js'

/** A marker that began further back than this is not completed. */
const LOOK_BACK = 2000
const PERCENT = /(?<![\p{L}\d\\%])%([^\s:%]*)(?:(:?[ \t]+|:)([^%\n]*))?$/u
const FILES: Partial<Record<Subject, RegExp>> = { types: SCHEMA_OR_CODE, arguments: XML_FILE, folder: /^$/ }

/** Completes a marker that is being typed, and which the scanner therefore cannot read yet. */
export class PageCompletion {
  readonly #text: string

  constructor(
    private readonly snapshot: Snapshot,
    private readonly source: SourceFile,
    private readonly options: DocumentaryOptions,
    private readonly page: ScannedPage,
    private readonly offset: number,
  ) {
    this.#text = source.text
  }

  async offer(): Promise<Offer | undefined> {
    const { offset, page } = this
    const line = this.#text.slice(this.#text.lastIndexOf('\n', offset - 1) + 1, offset).slice(-LOOK_BACK)
    if (!this.options.inPlace && /^[\s>]*(?:```|~~~)+table\s+\S*$/.test(line))
      return this.#subject('table macro', offset)
    if (rangeAt(page.outline.code, offset - 1) || page.comments.some((comment) => isInside(comment, offset)))
      return undefined
    if (/\]\(#[^\s()]*$/.test(line)) return this.#anchors()
    const from = this.options.inPlace ? this.#regionStart() : Math.max(0, offset - LOOK_BACK)
    return from === undefined ? undefined : ((await this.#inPercent(line)) ?? this.#inTag(from))
  }

  /** Outside the opening comment of a region, the markers of an ordinary file are text. */
  #regionStart(): number | undefined {
    const { offset } = this
    const region = this.page.calls.find(
      ({ registration, body }) =>
        registration === REGION && isInside({ start: body.start - 1, end: body.end + 1 }, offset),
    )
    const from = Math.max(0, offset - LOOK_BACK)
    const unclosed = /(?:<!--|\{\/\*)\s*documentary:((?:(?!-->|\*\/\})[\s\S])*)$/.exec(this.#text.slice(from, offset))
    return region?.body.start ?? (unclosed ? offset - (unclosed[1]?.length ?? 0) : undefined)
  }

  async #inPercent(line: string): Promise<Offer | undefined> {
    const { offset, page } = this
    const [whole, name = '', gap, argument = ''] = PERCENT.exec(line) ?? []
    if (whole === undefined) return undefined
    const start = offset - whole.length
    if (page.calls.some(({ call, end }) => call.form === 'percent' && end === start + 1)) return undefined
    if (!gap) return this.#percentNames()
    const marker = page.markers.find(({ percent, variants }) => percent === name || variants?.test(name))
    const { subject, attributes = [] } = marker?.about ?? {}
    if (!subject) {
      const tag = looseTagAt(this.#text.slice(0, offset).replace(/%~([^%]*)$/, '%x$1'), start)
      return marker && attributes.length ? this.#inAttributes(marker, tag) : undefined
    }
    const [, file] = /^(\S+)\s/.exec(argument) ?? []
    if (!file) return this.#subject(subject, offset - argument.length)
    return subject === 'types' ? this.#types(this.#typesIn(file)) : undefined
  }

  #percentNames(): Offer {
    const range = runAt(this.#text, this.offset, /[A-Za-z~-]/)
    const isBare = !/\S/.test(this.#text.slice(range.end, this.#text.indexOf('\n', range.end) >>> 0))
    const choices = this.page.markers.flatMap(({ percent, tag, block, about }) =>
      [percent ?? [], tag === 'fork' && percent ? 'FORKERR' : []].flat().map((label): Choice => {
        const argument = about?.usage[0]?.match(/^%[^\s:%]+(:? )/)?.[1]
        const snippet = block
          ? `${label} $1\n$2\n%`
          : argument || about?.subject
            ? `${label}${argument ?? ' '}$1%`
            : `${label}%`
        return { label, kind: 'element', help: about?.help, snippet: isBare ? snippet : undefined }
      }),
    )
    return { ...range, choices }
  }

  async #inTag(from: number): Promise<Offer | undefined> {
    const { offset, page } = this
    const before = this.#text.slice(0, offset)
    const start = before.lastIndexOf('<')
    if (start < from) return undefined
    const tag = looseTagAt(before, start)
    if (offset === start + 1 + tag.name.length) {
      const choices = page.markers.flatMap(({ tag: label, about }): Choice | never[] =>
        label ? { label, kind: 'element', help: about?.help ?? 'A component of this project.' } : [],
      )
      return { ...runAt(this.#text, offset, TAG_CHARACTER), choices }
    }
    const marker = page.markers.find((each) => each.tag === tag.name)
    if (!marker?.about) return undefined
    if (tag.ending === 'none') return tag.end === offset ? this.#inAttributes(marker, tag) : undefined
    const { subject } = marker.about
    const isInPath = tag.ending === 'open' && /^\s*\S*$/.test(before.slice(tag.end))
    return subject && isInPath ? this.#subject(subject, tag.end) : undefined
  }

  #inAttributes({ about }: Registration, tag: LooseTag): Offer | undefined {
    const [text, offset, specs] = [this.#text, this.offset, about?.attributes ?? []]
    const place = placeInTag(text, tag, offset)
    if (place?.part !== 'value') return place && offerAttributes(text, tag, offset, specs)
    const spec = specs.find(({ name }) => name === place.attribute)
    if (!spec) return undefined
    if (spec.value === 'path') return this.#paths(place.value.start)
    const [, file] = /^[^<>]*>\s*([^\s<>]+)\s*</.exec(text.slice(offset, offset + LOOK_BACK)) ?? []
    if (spec.name === 'command' && about?.subject === 'arguments') {
      const schema = file ? readArguments(this.snapshot.job(), this.#resolve(file)) : undefined
      return offerValues(text, offset, schema?.commands.map(({ name }) => name) ?? [])
    }
    const typesShown = (): TypeDefinition[] => this.#typesIn(file, tag.name === 'api')
    if (spec.name === 'group')
      return offerValues(
        text,
        offset,
        typesShown().flatMap(({ group }) => group ?? []),
      )
    if (!spec.value.startsWith('type')) return offerValues(text, offset, fixedValues(spec))
    if (tag.name === 'method') return this.#functions(this.#typesIn(file))
    if (tag.name === 'api') return this.#exports(typesShown())
    if (about?.subject) return this.#types(this.#typesIn(file))
    return this.#types(this.#typesIn(undefined), ({ fullName }) => shownName(fullName, this.options.namespace))
  }

  async #subject(subject: Subject, start: number): Promise<Offer> {
    const { snapshot, source, options, offset } = this
    if (subject === 'macro' || subject === 'table macro') {
      const macros = await macrosOf(snapshot, options, source.path, subject)
      return offerValues(
        this.#text,
        offset,
        macros.map(({ argument }) => argument),
      )
    }
    const [, script] = (subject === 'script' && /^\s*(\S+)#[^#/]*$/.exec(this.#text.slice(start, offset))) || []
    if (!script) return this.#paths(start, FILES[subject])
    const file = findScript(snapshot.job(), this.#resolve(script))
    return offerValues(this.#text, offset, namedParts((file && snapshot.source(file)?.text) || '').texts.keys())
  }

  #paths(start: number, files?: RegExp): Offer {
    const { workspace } = this.snapshot
    const dotFolder = path.posix.dirname(this.source.path)
    return offerPaths({ workspace, text: this.#text, typed: { start, end: this.offset }, dotFolder, files })
  }

  #resolve(typed: string): string {
    const isFromPage = typed.startsWith('.') && !this.snapshot.workspace.kind(typed)
    return isFromPage ? path.posix.join(this.source.path, '..', typed) : typed
  }

  /** The types of the schema that a marker names or, until it names one, those of the package's modules or schemas. */
  #typesIn(typed: string | undefined, showsPackage = false): TypeDefinition[] {
    const schema = typed ? this.snapshot.schema(this.#resolve(typed)) : undefined
    const schemas = schema ? [schema] : showsPackage ? exportingModules(this.snapshot) : []
    return (schemas.length ? allTypes(schemas) : projectIndex(this.snapshot).types).filter(({ internal }) => !internal)
  }

  #types(types: readonly TypeDefinition[], labelOf = ({ name }: TypeDefinition) => name): Offer {
    return { ...dottedNameAt(this.#text, this.offset), choices: types.map((type) => typeChoice(labelOf(type), type)) }
  }

  /** The methods are offered once a dot has been typed. */
  #exports(types: readonly TypeDefinition[]): Offer {
    const offer = this.#types(types)
    const methods = this.#text.slice(offer.start, this.offset).includes('.') ? types.flatMap(methodNamesOf) : []
    return { ...offer, choices: [...offer.choices, ...methods.map((label): Choice => ({ label, kind: 'type' }))] }
  }

  #functions(types: readonly TypeDefinition[]): Offer {
    const choices = types.flatMap((type): Choice[] => [
      ...(type.signature ? [typeChoice(type.name, type)] : []),
      ...type.members
        .filter((member) => member.type.tree.kind === 'function' && !member.internal)
        .map(({ name, description: help }): Choice => ({ label: `${type.name}.${name}`, kind: 'type', help })),
    ])
    return { ...dottedNameAt(this.#text, this.offset), choices }
  }

  async #anchors(): Promise<Offer> {
    const { fragments } = await survey(this.snapshot, this.options, this.source.path)
    const landmarks = await fragments.get(this.source.path)?.sheet.landmarks()
    return offerValues(this.#text, this.offset, anchorsOf(landmarks ?? []), /[^\s#()]/)
  }
}

function isInside({ start, end }: Range, offset: number): boolean {
  return start < offset && offset < end
}
