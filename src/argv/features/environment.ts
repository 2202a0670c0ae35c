import type { CommandLine } from '../command-line.js'

export function readEnvironment({ flags, texts }: CommandLine): void {
  for (const [name, { env }] of flags) {
    const text = env && process.env[env]
    if (text && !texts.has(name)) texts.set(name, [text])
  }
}
