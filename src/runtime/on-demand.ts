// node:module and node:os take a few per cent of a short run to load, and most runs never call them.

export function isBuiltin(name: string): boolean {
  return process.getBuiltinModule('node:module').isBuiltin(name)
}

export function coreCount(): number {
  return process.getBuiltinModule('node:os').availableParallelism()
}

export function homeFolder(): string {
  const variable = process.platform === 'win32' ? 'USERPROFILE' : 'HOME'
  return process.env[variable] ?? process.getBuiltinModule('node:os').homedir()
}
