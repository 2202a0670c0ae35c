import path from 'node:path'

/** Whether a file belongs to an installed package, which runs as it was published and is not the user's to mend. */
export function isInstalled(file: string): boolean {
  return /(?:^|[\\/])node_modules(?:[\\/]|$)/.test(file)
}

/** A path and the folders above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)]
}

/** The way from a folder to a path, with forward slashes on every system. */
export function pathFrom(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/')
}

/** Whether a path is another, or is below it. Both are written as `Workspace.relative` gives them. */
export function isAtOrBelow(file: string, start: string): boolean {
  return start === '.' || `${file}/`.startsWith(`${start}/`)
}
