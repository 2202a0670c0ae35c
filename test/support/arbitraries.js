import fc from 'fast-check'

const name = (text, args = []) => ({ kind: 'name', name: text, args })
const notOf = (arbitrary, ...kinds) => arbitrary.filter(({ kind }) => !kinds.includes(kind))

/** Type trees in both dialects, as the parser would give them. */
export const typeTrees = fc.letrec((tie) => {
  const type = tie('type')
  const parameters = (named) =>
    fc.tuple(fc.array(type, { maxLength: 2 }), fc.constantFrom('required', 'optional', 'rest')).map(([types, last]) =>
      types.map((item, index) => {
        const form = index === types.length - 1 ? last : 'required'
        const rest = form === 'rest'
        return {
          ...(named && { name: `p${index}` }),
          type: rest ? { kind: 'array', of: item } : item,
          optional: form === 'optional',
          rest,
        }
      }),
    )
  const functions = (style) =>
    fc
      .tuple(parameters(style === 'arrow'), type)
      .map(([params, returns]) => ({ kind: 'function', style, isNew: false, typeParameters: [], params, returns }))
  const several = (kind) =>
    fc.array(notOf(type, kind), { minLength: 2, maxLength: 3 }).map((types) => ({ kind, types }))
  const fields = fc.array(fc.tuple(type, fc.boolean()), { minLength: 1, maxLength: 2 })
  return {
    type: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'type' },
      fc.constantFrom(
        ...['string', 'number', 'boolean', 'Date', 'any', 'null'].map((text) => name(text)),
        ...["'a'", '1', 'true'].map((value) => ({ kind: 'literal', value })),
        { kind: 'all' },
        { kind: 'unknown' },
      ),
      type.map((arg) => name('Promise', [arg])),
      type.map((arg) => name('Object', [name('string'), arg])),
      fc.tuple(fc.constantFrom('nullable', 'nonNull'), notOf(type, 'unknown')).map(([kind, of]) => ({ kind, of })),
      type.map((of) => ({ kind: 'array', of })),
      several('union'),
      several('intersection'),
      fc.array(type, { minLength: 1, maxLength: 2 }).map((types) => ({
        kind: 'tuple',
        items: types.map((item) => ({ type: item, optional: false, rest: false })),
      })),
      fields.map((items) => ({
        kind: 'object',
        fields: items.map(([item, isOptional], index) => ({
          form: 'property',
          name: `f${index}`,
          type: item,
          ...(isOptional && { optional: '?' }),
        })),
      })),
      functions('arrow'),
      functions('closure'),
    ),
  }
}).type

/** Text made of what could end a comment, begin a tag or derail a parser. */
export const awkwardText = fc
  .array(
    fc.constantFrom(
      ...'*/ /* * / @ @param @type {@link { } [ ] ` ``` \\ " \' < > & <br> é 測 word $& \u2028'.split(' '),
      ' ',
      '\n',
      '\n\n',
    ),
    { maxLength: 10 },
  )
  .map((parts) => parts.join(''))
