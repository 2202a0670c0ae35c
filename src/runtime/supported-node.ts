/** One line that says why typtych will not run on a release, or nothing if `engines` in package.json allows it. */
export function refusalOf({ node, bun, deno }: NodeJS.Dict<string>): string | undefined {
  const [major = 0, minor = 0] = String(node).split('.').map(Number)
  const isSupported = major === 20 ? minor >= 19 : major === 22 ? minor >= 12 : major > 22
  // Bun and Deno give the number of the release that they imitate, which says little of what they can do.
  if (isSupported || bun || deno) return undefined
  return `typtych needs Node.js 20.19 or a later 20, or else 22.12 or later, but this is ${node}.`
}
