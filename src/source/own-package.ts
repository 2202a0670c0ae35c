import { createRequire } from 'node:module'
import path from 'node:path'

/** Loads a CommonJS dependency at the moment it is needed, without bundling it. */
export function requireOnDemand<T>(name: string): T {
  return createRequire(import.meta.url)(name) as T
}

/** The absolute path of a file in typtych's own package, wherever that is installed. */
export function ownFile(relative: string): string {
  return path.join(path.dirname(createRequire(import.meta.url).resolve('#package')), relative)
}

export function ownVersion(): string {
  return requireOnDemand<{ version: string }>('#package').version
}
