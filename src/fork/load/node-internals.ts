import Module from 'node:module'

/** A module, with the method that every require hook builds on. */
export interface CompilingModule extends NodeJS.Module {
  _compile(text: string, file: string, format?: string): unknown
}

/** The parts of the CommonJS loader that Node.js keeps open to require hooks, and that its types leave out. */
interface CommonJsLoader {
  readonly prototype: CompilingModule
  readonly _cache: Record<string, NodeJS.Module | undefined>
  _load(request: string, parent: NodeJS.Module | null, isMain: boolean): unknown
  _resolveFilename(
    request: string,
    parent: NodeJS.Module | null,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string
  runMain(main?: string): void
}

export const CommonJs = Module as unknown as CommonJsLoader
