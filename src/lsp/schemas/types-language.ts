import path from 'node:path'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { Job } from '../../job/job.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { parseType } from '../../model/type-expression/parse.js'
import { schemaKind, schemaRoot } from '../../read/schema-root.js'
import { TYPES_DIALECT } from '../../read/types/dialect.js'
import { readTypes } from '../../read/types/read-types.js'
import { decodeEntities } from '../../read/xml/attributes.js'
import { parseXml } from '../../read/xml/parse-xml.js'
import { moved } from '../../text/splice.js'
import { acyclicExtends } from '../../validate/types/acyclic-extends.js'
import { validateTypes } from '../../validate/types/index.js'
import type { CheckResult, Explanation, Language, Mention, Offer, OutlineItem } from '../language.js'
import { describeType } from '../names/describe.js'
import { projectIndex } from '../names/scopes.js'
import { explainTag } from '../syntax/help.js'
import { attributeAt } from '../syntax/loose-tag.js'
import { elementsAt, type PlacedElement, sketch } from '../syntax/sketch.js'
import { listItemAt, textOf } from '../syntax/words.js'
import type { SchemaReading, Stretch } from '../view/schema-file.js'
import type { Snapshot } from '../view/snapshot.js'
import { completeMarkup } from './complete-markup.js'
import { completeLink, completeValue } from './complete-types.js'
import { ElementMentions } from './element-mentions.js'
import { outlineOf } from './outline.js'

/** The outline of each stretch in its own offsets, since an editor asks for the outline after every edit. */
const outlines = new WeakMap<Stretch, OutlineItem[]>()

function movedItem(item: OutlineItem, by: number): OutlineItem {
  const children = item.children.map((child) => movedItem(child, by))
  return { ...item, range: moved(item.range, by), nameRange: moved(item.nameRange, by), children }
}

/** A types schema. */
export class TypesLanguage implements Language {
  constructor(
    private readonly snapshot: Snapshot,
    private readonly source: SourceFile,
  ) {}

  get #reading(): SchemaReading {
    return this.snapshot.reading(this.source)
  }

  get isMalformed(): boolean {
    return this.#reading.isMalformed
  }

  check(): CheckResult {
    const { path: file } = this.source
    const { diagnostics, isMalformed } = this.#reading
    const job = this.snapshot.job()
    if (isMalformed) return { diagnostics }
    if (schemaKind(job, file) !== 'types') {
      job.attempt(() => schemaRoot(job, file, 'types'))
      return job.result()
    }
    job.passOn(diagnostics)
    const schema = readTypes(job, file)
    if (schema) validateTypes(job, [schema])
    // A cycle may run through schemas that do not embed each other, and that a build reads together.
    const asInProject = this.snapshot.schema(file)
    if (asInProject?.types.some((type) => type.extends.length))
      acyclicExtends(job, asInProject, projectIndex(this.snapshot))
    return job.result()
  }

  mentions(word: string, near?: number): Mention[] {
    const stretches = near === undefined ? this.#reading.stretches : [this.#stretchAt(near)]
    return stretches.flatMap((stretch) => {
      const root = stretch.source.text.includes(word) && this.#rootOf(stretch)
      return root ? new ElementMentions(this.snapshot, stretch, word).in(root) : []
    })
  }

  explain(offset: number): Explanation | undefined {
    const stretch = this.#stretchAt(offset)
    const { shift } = stretch.source
    const found = this.#explainIn(stretch, offset - shift.offset)
    return found && moved(found, shift.offset)
  }

  complete(offset: number): Offer | undefined {
    const { snapshot } = this
    const { text, path: file, shift } = this.#stretchAt(offset).source
    const at = offset - shift.offset
    const offer =
      completeMarkup(text, at, TYPES_DIALECT, (place) => completeValue(snapshot, file, text, place)) ??
      completeLink(snapshot, file, text, at)
    return offer && moved(offer, shift.offset)
  }

  outline(): OutlineItem[] {
    return this.#reading.stretches.flatMap((stretch) => {
      const items = outlines.get(stretch) ?? outlineOf(this.#rootOf(stretch), TYPES_DIALECT)
      outlines.set(stretch, items)
      return items.map((item) => movedItem(item, stretch.source.shift.offset))
    })
  }

  #stretchAt(offset: number): Stretch {
    const { stretches } = this.#reading
    return stretches.findLast(({ source, body }) => body.start + source.shift.offset <= offset) as Stretch
  }

  /** A stretch does not keep its elements, since they would keep the whole workspace that they were read in. */
  #rootOf({ source, isMalformed }: Stretch): PlacedElement | undefined {
    return isMalformed ? sketch(source.text, TYPES_DIALECT).root : parseXml(new Job(this.snapshot.workspace), source)
  }

  #explainIn(stretch: Stretch, offset: number): Explanation | undefined {
    const { text } = stretch.source
    const element = elementsAt(this.#rootOf(stretch), offset).at(-1)
    const spec = TYPES_DIALECT.get(element?.name ?? '')
    if (!element || !spec) return undefined
    const { name, attributes, range } = element
    const found = attributeAt(attributes, offset)
    if (found?.part !== 'value') return explainTag({ name, attributes, start: range.start }, offset, spec)
    const kind = spec.attributes.find((each) => each.name === found.name)?.value
    if (kind === 'type') {
      const help = orUndefined(() => describeType(parseType(decodeEntities(textOf(text, found.range)))))
      return { ...found.range, help }
    }
    if (kind !== 'path' && kind !== 'paths') return undefined
    const item = listItemAt(text, found.range, offset)
    const typed = decodeEntities(textOf(text, item))
    const beside = name !== 'embed' && typed.startsWith('.') ? path.posix.join(this.source.path, '..', typed) : typed
    const file = [beside, typed].find((each) => this.snapshot.workspace.kind(each) === 'file')
    return file ? { ...item, leadsTo: { file, line: 1, column: 1 } } : undefined
  }
}
