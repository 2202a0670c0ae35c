/** `import()` of a module that is not known until run time. The commands' bundles cannot write that themselves. */
export function importModule<Exports>(specifier: string): Promise<Exports> {
  return import(specifier)
}
