import type { CommandLine } from './command-line.js'

export function checkRequired({ flags, values, rest }: CommandLine): void {
  if (['help', 'version'].some((name) => values[name] === true || rest.includes(`--${name}`))) return
  for (const [name, { required, command, env }] of flags) {
    if (!required || name in values) continue
    throw new Error(`${command ? `<${name}>` : `--${name}`}${env ? ` or $${env}` : ''} is required.`)
  }
}
