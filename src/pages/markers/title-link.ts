import { slug } from 'github-slugger'
import { defineMarker } from '../marker.js'

/** `[Title](t)` joins the contents under its heading, `[Title](###)` at a level, and `[Title](l)` not at all. */
export default defineMarker({
  render({ name: kind, argument: prefix, body: title }) {
    const anchor = `${prefix && `${prefix}-`}${slug(title.replace(/<[^<>]*>|&nbsp;/g, ''))}`
    const entry = { label: kind === 'l' ? undefined : title, level: kind.startsWith('#') ? kind.length : undefined }
    return { text: `<a name="${anchor}">${title}</a>`, landmarks: [{ anchor, ...entry }] }
  },
})
