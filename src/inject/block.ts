import { emitExterns, emitNamespace } from '../emit/externs/index.js'
import { emitTypedefs } from '../emit/jsdoc/typedefs.js'
import { memoize } from '../js-utils/memoize.js'
import { isIgnored } from '../model/schema-queries.js'
import { TypeIndex } from '../model/type-index.js'
import type { Embed, TypeImport, TypesSchema } from '../model/types.js'
import type { ScriptMarker } from './markers.js'

export type Mode = 'plain' | 'namespace' | 'closure' | 'externs'

/** The flags that set the mode of markers with no keyword for it. */
export interface ModeFlags {
  readonly closure?: boolean
  readonly externs?: boolean
}

interface BlockSettings {
  readonly mode: Mode
  readonly ignore: readonly string[]
  readonly noSuppress: boolean
  readonly skipNamespace: boolean
  readonly embeds: boolean
  readonly index: TypeIndex
}

export function modeOf({ keywords }: ScriptMarker, flags: ModeFlags): Mode {
  if (keywords.has('externs')) return 'externs'
  if (keywords.has('closure')) return 'closure'
  if (flags.externs) return 'externs'
  if (flags.closure) return 'closure'
  return keywords.has('namespace') ? 'namespace' : 'plain'
}

/** The comments and declarations that go under a marker. `declared` holds the namespaces that the file has so far. */
export function generateBlock(marker: ScriptMarker, mode: Mode, schema: TypesSchema, declared: Set<string>): string[] {
  const { keywords, ignore } = marker
  const embeds = !keywords.has('noEmbed') && !keywords.has('no-embed')
  const settings = {
    mode,
    ignore,
    embeds,
    index: new TypeIndex([schema]),
    noSuppress: keywords.has('noSuppress'),
    skipNamespace: keywords.has('skipNsDecl'),
  }
  return blockOf(schema, settings, declared, new Set())
}

function blockOf(schema: TypesSchema, settings: BlockSettings, declared: Set<string>, written: Set<object>): string[] {
  const { mode, ignore, noSuppress, index } = settings
  // A file that is embedded along two paths must still define each type once.
  const types = schema.types.filter((type) => !isIgnored(type, ignore) && !written.has(type))
  const imports = importsOf(schema).filter((item) => !isIgnored(item, ignore) && !written.has(item))
  for (const item of [...types, ...imports]) written.add(item)

  const own = mode === 'externs' ? emitExterns(types, index) : emitTypedefs(types, imports, { mode, noSuppress, index })
  const namespace = mode === 'externs' && schema.namespace ? emitNamespace(schema.namespace, declared) : []
  const embeds = settings.embeds ? schema.embeds.filter((embed) => !written.has(embed)) : []
  const embedded = embeds.flatMap((embed) => {
    written.add(embed)
    const inner = embedSettings(embed, settings)
    return [embedComment(embed, inner), ...blockOf(embed.schema, inner, declared, written)]
  })
  return [...(settings.skipNamespace ? [] : namespace), ...own, ...embedded]
}

/** A schema's imports, and the types that it exports from other packages, as a typedef is both an import and an export. */
const importsOf = memoize(({ imports, reexports = [] }: TypesSchema): TypeImport[] => [
  ...imports,
  ...reexports.flatMap(({ name, original, from, typeOnly, description, location }) =>
    name && typeOnly && original !== '*'
      ? { name: original, from, namespace: '', fullName: name, description, location }
      : [],
  ),
])

function embedSettings(embed: Embed, outer: BlockSettings): BlockSettings {
  const wanted = (['externs', 'closure', 'namespace'] as const).find((mode) => embed[mode] ?? outer.mode === mode)
  return {
    ...outer,
    mode: wanted ?? 'plain',
    ignore: [...new Set([...embed.ignore, ...outer.ignore])],
    noSuppress: embed.noSuppress ?? outer.noSuppress,
  }
}

function embedComment({ path, ignore }: Embed, { mode, noSuppress }: BlockSettings): string {
  const settings = [ignore.length && `ignore:${ignore.join(',')}`, mode !== 'plain' && mode, noSuppress && 'noSuppress']
  return `/* typal-embed ${[path, ...settings].filter(Boolean).join(' ').replaceAll('*/', '* /')} */`
}
