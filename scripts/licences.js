import fs from 'node:fs'
import path from 'node:path'

/** The licence of each package whose code is among the inputs of the bundles. */
export function bundledLicences(inputs) {
  const folders = inputs.flatMap((file) => file.match(/^[^:]*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [])
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const { name, version, license, author } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
      const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
      const text = file
        ? fs.readFileSync(path.join(folder, file), 'utf8').trim()
        : `By ${author?.name ?? author}. The package has no licence file: see https://spdx.org/licenses/${license}.html`
      return `${name} ${version} (${license})\n\n${text}\n`
    })
    .join('\n----------\n\n')
}
