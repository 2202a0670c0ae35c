import type { SourceFile } from '../../diagnostics/source-file.js'
import { Job } from '../../job/job.js'
import { COMPLETIONS } from '../../model/arguments.js'
import { ARGUMENTS_DIALECT } from '../../read/arguments/dialect.js'
import { decodeEntities } from '../../read/xml/attributes.js'
import { codeSpan, commaList, dedentAfterTag } from '../../text/text.js'
import { readProgram } from '../../validate/arguments/read-program.js'
import type { CheckResult, Explanation, Language, Mention, Offer, OutlineItem, Target } from '../language.js'
import { explainTag } from '../syntax/help.js'
import { looseTagAt, valueRange } from '../syntax/loose-tag.js'
import { offerValues } from '../syntax/offers.js'
import { elementsAt, type PlacedElement, sketch } from '../syntax/sketch.js'
import { placesOf } from '../syntax/words.js'
import type { Snapshot } from '../view/snapshot.js'
import { completeMarkup } from './complete-markup.js'
import { outlineOf } from './outline.js'

const RELATIONS = ['conflicts', 'requires', 'implies']

const nameOf = ({ attributes }: PlacedElement): string => attributes.get('name')?.value?.trim() ?? ''

/** The arguments that are in force inside some elements, innermost first. */
const argumentsIn = (elements: readonly PlacedElement[]): PlacedElement[] =>
  elements.toReversed().flatMap(({ children }) => children.filter((child) => child.name === 'arg' && nameOf(child)))

/** An arguments schema. */
export class ArgumentsLanguage implements Language {
  constructor(
    private readonly snapshot: Snapshot,
    private readonly source: SourceFile,
  ) {}

  get #root(): PlacedElement | undefined {
    return sketch(this.source.text, ARGUMENTS_DIALECT).root
  }

  check(): CheckResult {
    const job = new Job(this.snapshot.workspace)
    readProgram(job, [this.source.path])
    return job.result()
  }

  mentions(word: string): Mention[] {
    const root = this.#root
    const mentionsIn = (elements: readonly PlacedElement[], element: PlacedElement): Mention[] => [
      ...(element.name === 'arg' ? this.#mentionsBy(element, argumentsIn(elements), word) : []),
      ...element.children.flatMap((child) => mentionsIn([...elements, element], child)),
    ]
    return root ? mentionsIn([], root) : []
  }

  explain(offset: number): Explanation | undefined {
    const element = elementsAt(this.#root, offset).at(-1)
    const spec = ARGUMENTS_DIALECT.get(element?.name ?? '')
    return element && spec && explainTag({ ...element, start: element.range.start }, offset, spec)
  }

  complete(offset: number): Offer | undefined {
    const { text } = this.source
    return completeMarkup(text, offset, ARGUMENTS_DIALECT, ({ spec: { name } }) => {
      const elements = elementsAt(this.#root, offset)
      const own = elements.at(-1)
      if (name === 'complete') return offerValues(text, offset, COMPLETIONS)
      if (name === 'default' || name === 'implied')
        return offerValues(text, offset, commaList(own?.attributes.get('choices')?.value))
      const others = argumentsIn(elements).filter((element) => element !== own)
      return RELATIONS.includes(name) ? offerValues(text, offset, others.map(nameOf)) : undefined
    })
  }

  outline(): OutlineItem[] {
    return outlineOf(this.#root, ARGUMENTS_DIALECT)
  }

  /** The names of arguments that an `<arg>` has, if a word is a part of them, as `size` is of `max-size`. */
  #mentionsBy(element: PlacedElement, known: readonly PlacedElement[], word: string): Mention[] {
    return ['name', ...RELATIONS].flatMap((key) => {
      const attribute = element.attributes.get(key)
      if (!attribute?.value) return []
      return [...attribute.value.matchAll(/([^\s,=]+)(?:=[^,]*)?/g)].flatMap(({ 1: typed = '', index }) => {
        const named = (name: string) => known.find((each) => nameOf(each) === name)
        const meant = key === 'name' ? element : (named(typed) ?? named(typed.replace(/^no-/, '')))
        if (!meant || !placesOf(word, nameOf(meant)).length) return []
        const end = valueRange(attribute).start + index + typed.length
        return { start: end - nameOf(meant).length, end, target: this.#targetOf(meant), isDeclaration: key === 'name' }
      })
    })
  }

  #targetOf(element: PlacedElement): Target {
    const { text, path } = this.source
    const { start, end } = element.range
    const spelling = element.attributes.has('command') ? nameOf(element) : `--${nameOf(element)}`
    const prose = (): string => text.slice(looseTagAt(text, start).end, end).replace(/<\/arg\s*>$/, '')
    return {
      key: `${path} ${start}`,
      location: this.source.locate(start),
      describe: () => `${codeSpan(spelling)}\n\n${decodeEntities(dedentAfterTag(prose()))}`.trim(),
      whyFixed: 'It is an argument, which users type and the code reads under this name.',
    }
  }
}
