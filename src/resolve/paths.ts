import path from 'node:path'
import type { Disk } from './disk.js'

/** The endings that may be left out, in the order in which they are tried. */
export const SCRIPT_EXTENSIONS = ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts']
const EXTENSIONS = [...SCRIPT_EXTENSIONS, '.json', '.node']

/** TypeScript projects import a source file by the name of what it compiles to. */
const SOURCES_OF: Readonly<Record<string, readonly string[]>> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
}

/** The file that a path means when its extension may be left out. */
export function findFile(disk: Disk, file: string): string | undefined {
  const candidates = [file, ...sourcesOf(file), ...EXTENSIONS.map((ending) => file + ending)]
  return candidates.find((candidate) => disk.kind(candidate) === 'file')
}

/** The declaration files that TypeScript would read for a path. */
export function declarationsOf(file: string): string[] {
  return [file, `${file}.d.ts`, file.replace(/\.([cm]?)js$/, '.d.$1ts'), path.join(file, 'index.d.ts')].filter(
    isDeclarations,
  )
}

export function isDeclarations(file: string): boolean {
  return /\.d\.[cm]?ts$/.test(file)
}

/** The TypeScript files that would compile to a file. */
export function sourcesOf(file: string): string[] {
  const extension = path.extname(file)
  return (SOURCES_OF[extension] ?? []).map((ending) => file.slice(0, -extension.length) + ending)
}

/** A code file's path without its extension, which for declarations has two parts. */
export function stemOf(file: string): string {
  return file.replace(/(?:\.d)?\.(?:[cm]?[jt]s|[jt]sx)$/i, '')
}

/** The path by which TypeScript imports a file: that of the JavaScript which it is, becomes or declares. */
export function scriptPathOf(file: string): string {
  return file.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js')
}

/** Whether a specifier is a path from the importer's folder. */
export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier)
}
