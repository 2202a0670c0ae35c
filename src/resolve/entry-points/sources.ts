import path from 'node:path'
import { TYPESCRIPT } from '../../disk/file-kinds.js'
import type { Job } from '../../job/job.js'
import type { JsonObject } from '../../job/json.js'
import { fieldAt } from '../../js-utils/fields.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { resolverFor } from '../job-resolver.js'
import { isDeclarations, stemOf } from '../paths.js'
import { compilerOptionsIn, includedPaths } from '../tsconfig.js'
import type { Subpath } from './subpaths.js'

/** The folder that a tsconfig.json builds into, and those that it may build from. */
interface Build {
  readonly output: string
  readonly roots: readonly string[]
}

const SOURCE_FOLDERS = ['src', 'source', 'lib']
const TYPESCRIPT_ENDINGS = ['.ts', '.tsx', '.mts', '.cts']
const SOURCE_ENDINGS = [...TYPESCRIPT_ENDINGS, '.js', '.jsx', '.mjs', '.cjs']
const CONFIGS = ['tsconfig.build.json', 'tsconfig.json']
const BUNDLER_CONFIG = /^(?:tsup|tsdown|build|vite|rollup|rolldown)\.config\.[cm]?[jt]s$/
/** A folder that holds nothing but built files. */
const BUILT_FOLDER = /^(?:dist|distribution|build|out|output|compile)(?:[-.]\w+)?\//
/** A folder that holds built files in some packages, as `lib` and `dist/esm` do. */
const FORMAT_FOLDER = /^(?:lib(?:esm|cjs)?|esm?|cjs|mjs|umd|module|commonjs|node|types|typings|dts|src)(?:[-.]\w+)?\//
const FORMAT_SUFFIX = /(?:\.(?:esm?|cjs|umd|min|module|modern|node|common|development|production))+$/

/** Finds the source that a package's published files are built from, whether or not they have been built yet. */
export class SourceFinder {
  readonly #builds: readonly Build[]

  constructor(
    private readonly job: Job,
    private readonly manifest: JsonObject,
  ) {
    this.#builds = CONFIGS.flatMap((config) => orUndefined(() => buildsOf(job, config)) ?? [])
  }

  isBuilt(file: string): boolean {
    return BUILT_FOLDER.test(file) || this.#builds.some(({ output }) => file.startsWith(output))
  }

  /** The source of a subpath, unless its JavaScript is written by hand. The surest evidence is tried first. */
  behind({ key, targets }: Subpath): string | undefined {
    const named = targets.find((file) => TYPESCRIPT.test(file) && !isDeclarations(file) && this.#exists(file))
    const beside = named ?? this.#first(targets.map(stemOf), TYPESCRIPT_ENDINGS)
    if (beside) return beside
    const scripts = targets.filter((target) => !isDeclarations(target))
    // Declarations may be built from the very JavaScript that is published, so only the scripts say where that is from.
    const outputs = scripts.length ? scripts : targets
    const published = new Set(targets.map(stemOf))
    const first = (stems: readonly string[]): string | undefined =>
      this.#first(stems.filter((stem) => !published.has(stem)))
    const found = first(outputs.flatMap((target) => this.stemsFor(target)))
    if (found || outputs.some((file) => this.#exists(file) && !this.isBuilt(file)))
      return found ?? this.#mapped(outputs)
    const names =
      key === '.'
        ? ['index', 'main', path.posix.basename(String(this.manifest.name))]
        : [stemOf(key.slice(2)), `${key.slice(2)}/index`]
    return (
      this.#bundled(outputs, key) ??
      first([...SOURCE_FOLDERS, '.'].flatMap((folder) => names.map((name) => path.posix.join(folder, name)))) ??
      this.#mapped(targets)
    )
  }

  /** The paths, without extensions, that a target would be built from: by a tsconfig.json, and then by convention. */
  stemsFor(target: string): string[] {
    const stem = stemOf(target)
    const configured = this.#builds.flatMap(({ output, roots }) =>
      stem.startsWith(output) ? roots.map((root) => path.posix.join(root, stem.slice(output.length))) : [],
    )
    const inner: string[] = []
    let rest = stem.replace(FORMAT_SUFFIX, '')
    for (let folder = BUILT_FOLDER.exec(rest) ?? FORMAT_FOLDER.exec(rest); folder; folder = FORMAT_FOLDER.exec(rest)) {
      rest = rest.slice(folder[0].length)
      inner.push(rest)
    }
    const folders = this.isBuilt(target) ? SOURCE_FOLDERS : stem.startsWith('src/') ? [] : ['src', 'source']
    const usual = folders.flatMap((folder) => inner.flatMap((name) => [`${folder}/${name}`, `${folder}/${name}/index`]))
    return [...configured, ...usual].filter((other) => other !== stem)
  }

  /** The source that a bundler's config or a script names for a target, as in `entry: { tools: 'src/kit.ts' }`. */
  #bundled(targets: readonly string[], key: string): string | undefined {
    const configs = this.job.list('.').filter((name) => BUNDLER_CONFIG.test(name) && this.#exists(name))
    const build = fieldAt(this.manifest, 'scripts', 'build')
    const text = [...configs.map((config) => this.job.readAsSaved(config)?.text), build].join('\n')
    const entries = [
      ...text.matchAll(/(?:([\w/-]{1,100})['"]?: *['"])?(?:\.\/)?\b((?:src|source|lib)\/[\w./-]+)/g),
    ].flatMap(([, name, file = '']) => {
      const source = this.#first([stemOf(file)])
      return source ? { names: [name, path.posix.basename(stemOf(file))], source } : []
    })
    const isNamed = (name?: string): boolean => targets.some((target) => stemOf(target).endsWith(`/${name}`))
    const only = key === '.' && entries.length === 1 ? entries[0] : undefined
    return (entries.find(({ names }) => names.some(isNamed)) ?? only)?.source
  }

  /** The source that a built file's map names. A bundler lists the entry last, after all that it imports. */
  #mapped(targets: readonly string[]): string | undefined {
    for (const map of targets.map((target) => `${target}.map`).filter((file) => this.#exists(file))) {
      const { sources, sourceRoot } = orUndefined(() => JSON.parse(this.job.read(map).text)) ?? {}
      if (!Array.isArray(sources) || !sources.length) continue
      const file = path.posix.join(path.posix.dirname(map), String(sourceRoot ?? ''), String(sources.at(-1)))
      if (this.#exists(file)) return file
    }
    return undefined
  }

  #first(stems: readonly string[], endings = SOURCE_ENDINGS): string | undefined {
    return stems.flatMap((stem) => endings.map((ending) => stem + ending)).find((file) => this.#exists(file))
  }

  #exists(file: string): boolean {
    return this.job.kind(file) === 'file'
  }
}

function buildsOf(job: Job, config: string): Build[] {
  if (!job.kind(config)) return []
  const { workspace } = job
  const options = compilerOptionsIn(resolverFor(job), workspace.resolve(config))
  const { outDir, declarationDir, rootDir } = options
  // With no `rootDir`, TypeScript 5 takes the folder that all the sources share, and later releases the config's own.
  const included = includedPaths(options).map((start) => workspace.relative(start))
  const roots = rootDir ? [workspace.relative(rootDir)] : [...included, 'src', '.']
  return [outDir, declarationDir].flatMap((folder) => {
    const output = folder && workspace.relative(folder)
    return output && output !== '.' ? { output: `${output}/`, roots } : []
  })
}
