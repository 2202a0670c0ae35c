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
