import { slug } from 'github-slugger'
import { defineMarker } from '../marker.js'

/** `[Title](t)` joins the contents under its heading, `[Title](###)` at a level, and `[Title](l)` not at all. */
export default defineMarker({
  prepare({ argument: prefix, body: title, host, location, isModern }) {
    if (isModern) return undefined
    return host.anchors.claim(`${prefix && `${prefix}-`}${slug(title.replace(/<[^<>]*>|&nbsp;/g, ''))}`, location)
  },

  render({ name: kind, body: title, host }, claimed) {
    const entry = { label: kind === 'l' ? undefined : title, level: kind.startsWith('#') ? kind.length : undefined }
    if (claimed === undefined) return { text: title, landmarks: [entry] }
    const anchor = host.anchors.confirm(claimed)
    return { text: `<a name="${anchor}">${title}</a>`, landmarks: [{ anchor, ...entry }] }
  },
})
