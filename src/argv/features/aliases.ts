import type { NamedFlag } from '../command-line.js'

/** Respells a word such as `--out=x` or `--no-out` with the name that the alias stands for. */
export function replaceAlias(flags: NamedFlag[], word: string): string {
  const typed = word.split('=', 1).join('')
  for (const [name, { aliases = [], negatable }] of flags) {
    for (const prefix of negatable ? ['--', '--no-'] : ['--']) {
      if (aliases.some((alias) => prefix + alias === typed)) return prefix + name + word.slice(typed.length)
    }
  }
  return word
}
