import path from 'node:path'
import { pathToFileURL } from 'node:url'
import esbuild from 'esbuild'
import { InputError, type Location } from '../../diagnostics/diagnostic.js'
import { isInstalled } from '../../disk/paths.js'
import type { Job } from '../../job/job.js'
import { MANIFEST } from '../../job/manifest.js'
import { ownFile } from '../../runtime/own-package.js'
import { dependOnBundleInputs, type PackageImport } from './bundle-inputs.js'

const PREACT = /^preact(-render-to-string)?($|\/)/

export interface Bundle {
  readonly code: string
  readonly map: string
  /** Whether the job knows all that the bundle was made from. */
  readonly canBeKept: boolean
}

/** One ES module from a file of components and the local files that it imports, with a source map. */
export async function bundle(job: Job, entry: string): Promise<Bundle> {
  const banner = `import { createRequire as __createRequire } from 'node:module'
const require = __createRequire(${JSON.stringify(entry)})`
  const imported: PackageImport[] = []
  try {
    const { outputFiles, metafile } = await esbuild.build({
      entryPoints: [entry],
      absWorkingDir: job.workspace.cwd,
      outfile: 'components.js',
      bundle: true,
      write: false,
      metafile: true,
      format: 'esm',
      platform: 'node',
      sourcemap: 'external',
      logLevel: 'silent',
      banner: { js: banner },
      plugins: [localFiles(job), packages(imported)],
    })
    const textOf = (extension: string): string => outputFiles.find((file) => file.path.endsWith(extension))?.text ?? ''
    return { code: textOf('.js'), map: textOf('.map'), canBeKept: dependOnBundleInputs(job, metafile, imported) }
  } catch (error) {
    const [first] = (error as esbuild.BuildFailure).errors ?? []
    if (!first) throw error
    throw new InputError(`Cannot load the components: ${first.text}.`, placeOf(job, first))
  }
}

/** The place of a bundler's error. Its positions are in transformed code, so a failed import is found by its name. */
function placeOf(job: Job, { text, location }: esbuild.Message): Location | undefined {
  if (!location) return undefined
  const source = job.read(location.file)
  const [, name] = text.match(/^(?:Could not resolve|No matching export in .* for import) "(.*)"/) ?? []
  if (name) return source.locate(Math.max(0, source.text.indexOf(name)))
  return { file: source.path, line: location.line, column: location.column + 1 }
}

/** A plugin that reads local files through the job, so that they are watched, and defines `__dirname` and the like. */
function localFiles(job: Job): esbuild.Plugin {
  const load = async ({ path: file }: esbuild.OnLoadArgs): Promise<esbuild.OnLoadResult> => {
    const { text } = job.read(file)
    if (file.endsWith('.json')) return { contents: text, loader: 'json' }
    const own = {
      __filename: file,
      __dirname: path.dirname(file),
      'import.meta.url': pathToFileURL(file).href,
      'import.meta.dirname': path.dirname(file),
      'import.meta.filename': file,
    }
    try {
      const { code } = await esbuild.transform(text, {
        loader: file.endsWith('.tsx') ? 'tsx' : file.endsWith('ts') ? 'ts' : 'jsx',
        jsx: 'automatic',
        jsxImportSource: 'preact',
        // A file may import in one syntax and export in the other.
        format: /^\s*(module\.exports\b|exports\.)/m.test(text) ? 'cjs' : undefined,
        define: Object.fromEntries(Object.entries(own).map(([name, value]) => [name, JSON.stringify(value)])),
        sourcefile: file,
        sourcemap: 'inline',
      })
      return { contents: code, loader: 'js' }
    } catch (error) {
      return { errors: (error as esbuild.TransformFailure).errors }
    }
  }
  return { name: 'local files', setup: (build) => build.onLoad({ filter: /\.([cm]?[jt]sx?|json)$/ }, load) }
}

/**
 * A plugin that leaves installed packages out of the bundle, and imports them by their full paths. It adds each to `imported`.
 * Preact always resolves to typtych's own copy, because hooks work only with the copy that renders.
 */
function packages(imported: PackageImport[]): esbuild.Plugin {
  const setup = (build: esbuild.PluginBuild): void => {
    build.onResolve({ filter: /^[^./]/ }, async ({ path: specifier, kind, resolveDir, importer, pluginData }) => {
      if (pluginData || kind === 'entry-point') return undefined
      const from = PREACT.test(specifier)
        ? { resolveDir: ownFile('.'), importer: ownFile(MANIFEST) }
        : { resolveDir, importer }
      const { path: file } = await build.resolve(specifier, { ...from, kind, pluginData: true })
      if (!isInstalled(file) || !/\.[cm]?js$/.test(file)) return undefined
      imported.push({ specifier, importer: from.importer, file })
      return { path: kind === 'require-call' ? file : pathToFileURL(file).href, external: true }
    })
  }
  return { name: 'packages', setup }
}
