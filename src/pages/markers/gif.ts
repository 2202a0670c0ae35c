import { InputError } from '../../diagnostics/diagnostic.js'
import { htmlAttribute } from '../../emit/markdown/escape.js'
import { defineMarker } from '../marker.js'

/** `%GIF path`, a line of alternative text, a summary and `%`: an image that is folded until the reader opens it. */
export default defineMarker({
  async render({ argument: image, body, host }) {
    const [alt, ...summary] = body.split('\n').flatMap((line) => line.trim() || [])
    if (!image || !alt || !summary.length) {
      throw new InputError('%GIF needs a path, then a line of alternative text, then a line for the summary.')
    }
    const title = await host.expand(summary.join(' '))
    const text = `<details>
  <summary>${title.text}</summary>
  <table>
  <tr><td>
    <img alt="${htmlAttribute(alt)}" src="${htmlAttribute(image)}" />
  </td></tr>
  </table>
</details>`
    return { text, landmarks: title.landmarks }
  },
})
