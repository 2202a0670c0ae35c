import type { Compare, Finding, Nested } from './finding.js'
import { nested } from './finding.js'
import { varianceOf } from './mentions.js'
import { BOTH, GET } from './role.js'
import { compareDeclarations } from './rules/declarations.js'
import { compareKinds, replaced } from './rules/kinds.js'
import { compareLists } from './rules/lists.js'
import { compareOperands } from './rules/operands.js'
import { compareStructures } from './rules/structures.js'
import { compareUnions } from './rules/unions.js'
import { areOneDeclaration, areUnrelatedClasses } from './shapes/kinship.js'
import { structure } from './shapes/make.js'
import { optionsOf, resolve } from './shapes/resolve.js'
import type { Declaration, Reference, Shape } from './shapes/shape.js'

/** How often a generic type may unfold within itself before the rest is taken to be alike, as in TypeScript's checker. */
const MOST_UNFOLDINGS = 4
/** The most comparisons for one export, and the most that may be under way at once. */
const [MOST_STEPS, MOST_DEPTH] = [200_000, 150]
const TOO_COMPLEX: Finding = { breaks: BOTH, says: 'is too complex to compare', isUnproven: true }

/** Compares the types of a module in a release with those that it has now. */
export class TypeComparer {
  readonly #links = new Map<object, Map<object, Nested>>()
  /** The generic types that were unfolded to reach the comparison in hand. */
  #unfolded: readonly Declaration[] = []
  #steps = 0
  #depth = 0

  /** `successors` has each exported declaration of the release that is still exported, with what it is now. */
  constructor(private readonly successors: ReadonlyMap<Declaration, Reference>) {}

  compareExported(before: Declaration, after: Declaration): Finding[] {
    this.#steps = 0
    return compareDeclarations(this.#compare, before, after)
  }

  readonly #compare: Compare = (before, after) => {
    if (before === after) return []
    if (++this.#steps > MOST_STEPS || this.#depth > MOST_DEPTH) return [TOO_COMPLEX]
    this.#depth++
    try {
      return this.#compareNamed(this.#successorOf(before), this.#successorOf(after))
    } finally {
      this.#depth--
    }
  }

  /**
   * A program that names an exported type gets that type as it is now. So does the old side of a comparison, and a
   * change in the type is then reported once, under its own name. The new side can name an old type too, in the
   * constraint of a type parameter that both sides share.
   */
  #successorOf(shape: Shape): Shape {
    const successor = shape.kind === 'reference' && this.successors.get(shape.declaration)
    if (!successor) return shape
    return shape.args.length ? { ...shape, declaration: successor.declaration } : successor
  }

  #compareNamed(before: Shape, after: Shape): readonly Finding[] {
    if (before.kind === 'reference' && after.kind === 'reference' && areCounterparts(before, after))
      return this.#compareCounterparts(before, after)
    if (before.kind === 'reference' && after.kind === 'reference' && areUnrelatedClasses(before, after))
      return [{ ...replaced([before.text, after.text], BOTH), isUnproven: true }]
    if (
      before.kind === 'union' ||
      after.kind === 'union' ||
      (before.kind !== 'reference' && after.kind !== 'reference')
    )
      return this.#compareMeanings(before, after)
    const generic = [before, after].flatMap((shape) =>
      shape.kind === 'reference' && shape.args.length ? shape.declaration : [],
    )
    const unfolded = [...this.#unfolded, ...generic.slice(0, 1)]
    if (unfolded.filter((each) => each === generic[0]).length > MOST_UNFOLDINGS) return []
    return [this.#link(before, after, {}, () => this.#compareMeanings(before, after), unfolded)]
  }

  /** Compares two uses of the same named type by its declaration in each release, and then by their arguments. */
  #compareCounterparts(before: Reference, after: Reference): Finding[] {
    const [was, now] = [before.declaration, after.declaration]
    const count = Math.max(before.args.length, after.args.length)
    const argsOf = ({ declaration, args }: Reference): readonly Shape[] =>
      args.length < count ? declaration.at(args).args : args
    const newArgs = argsOf(after)
    const ofArguments = argsOf(before).flatMap((arg, index) =>
      nested(this.#compare(arg, newArgs[index] ?? arg), { variance: varianceOf(now, index) }),
    )
    if (areOneDeclaration(was, now)) return ofArguments
    const how = {
      step: { to: 'named type', name: now.name, location: now.definition.location },
      ...(was.isClass && now.isClass && { role: GET }),
    } as const
    return [
      this.#link(was, now, how, () => compareDeclarations(this.#compare, was, now, { isExported: false })),
      ...ofArguments,
    ]
  }

  #compareMeanings(written: Shape, writtenNow: Shape): readonly Finding[] {
    const compare = this.#compare
    const [before, after] = [resolve(written), resolve(writtenNow)]
    if (before === after) return []
    const texts = [written.text, writtenNow.text] as const
    if (before.kind === 'union' || after.kind === 'union') {
      const olds = optionsOf(written, (part) => this.#successorOf(part))
      return compareUnions(compare, olds, optionsOf(writtenNow), texts)
    }
    if (before.kind === 'list' && after.kind === 'list') return compareLists(compare, before, after)
    if (before.kind === 'structure' && after.kind === 'structure') return compareStructures(compare, before, after)
    if (before.kind === 'outside' && after.kind === 'structure' && after.bases.length)
      return compareStructures(compare, structure(before.text, { bases: [before] }), after)
    return compareOperands(compare, before, after) ?? compareKinds(compare, before, after, texts)
  }

  /** The findings for a pair, made once and only on demand. While they are being made, the pair counts as alike. */
  #link(
    before: object,
    after: object,
    how: Omit<Nested, 'findings'>,
    find: () => readonly Finding[],
    unfolded = this.#unfolded,
  ): Nested {
    const links = this.#links.get(before) ?? new Map<object, Nested>()
    let found: readonly Finding[] | undefined
    const findings = (): readonly Finding[] => {
      if (found) return found
      const outer = this.#unfolded
      found = []
      this.#unfolded = unfolded
      found = find()
      this.#unfolded = outer
      return found
    }
    const link = links.get(after) ?? { ...how, findings }
    this.#links.set(before, links.set(after, link))
    return link
  }
}

/** Whether two names are best compared by their declarations, apart from the arguments that they have here. */
function areCounterparts({ declaration: was, args }: Reference, after: Reference): boolean {
  const now = after.declaration
  if (areOneDeclaration(was, now)) return true
  if (was.isValue !== now.isValue || was.parameters.length !== now.parameters.length) return false
  const passesVariables =
    args.length > 0 && args.every((arg, index) => arg.kind === 'variable' && arg === after.args[index])
  return was.name === now.name || passesVariables
}
