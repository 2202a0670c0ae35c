import path from 'node:path'
import { InputError } from '../../diagnostics/diagnostic.js'
import { pathFrom } from '../../disk/paths.js'
import { htmlAttribute } from '../../emit/markdown/escape.js'
import { withoutHtml } from '../../emit/markdown/from-html.js'
import { encodedUrl } from '../../emit/reference/markdown/inline.js'
import type { Call } from '../call.js'
import { defineMarker } from '../marker.js'

/** `%GIF path`, a line of alternative text, a summary and `%`: an image that is folded until the reader opens it. */
export default defineMarker({
  async render(call) {
    const { argument: image, body, host } = call
    const [alt, ...summary] = body.split('\n').flatMap((line) => line.trim() || [])
    if (!image || !alt || !summary.length) {
      throw new InputError('%GIF needs a path, then a line of alternative text, then a line for the summary.')
    }
    const title = await host.expand(summary.join(' '))
    if (call.isModern) return { ...title, text: await unfolded(title.text, alt, addressOf(call, image)) }
    const text = `<details>
  <summary>${title.text}</summary>
  <table>
  <tr><td>
    <img alt="${htmlAttribute(alt)}" src="${htmlAttribute(addressOf(call, image))}" />
  </td></tr>
  </table>
</details>`
    return { text, landmarks: title.landmarks }
  },
})

/** Markdown cannot fold, so the modern style shows the image under its summary. */
async function unfolded(summary: string, alt: string, address: string): Promise<string> {
  const { plainText, prose } = await import('../../emit/reference/markdown/prose.js')
  return `${prose(withoutHtml(summary))}\n\n![${plainText(alt).replace(/(?<!\\)\]/g, '\\]')}](${encodedUrl(address)})`
}

/** Browsers find an image from the built page, so an address that leads from the author's file alone is rewritten. */
function addressOf(call: Call, typed: string): string {
  const { job, page } = call
  const folder = path.posix.dirname(page.path)
  if (!/^\.\.?\//.test(typed) || job.kind(`${folder}/${typed}`)) return typed
  const file = call.resolve(typed)
  if (file === job.workspace.relative(typed) || !job.kind(file)) return typed
  return pathFrom(job.workspace.resolve(folder), job.workspace.resolve(file))
}
