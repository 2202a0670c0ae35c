import { defineMarker, type Marker } from '../marker.js'
import type { UserComponent } from './load.js'
import { renderComponent } from './render.js'

/** The marker that calls a user's component with a tag's attributes and body. */
export function componentMarker(component: UserComponent): Marker {
  return defineMarker({
    async expand(call) {
      const attributes = Object.fromEntries([...call.attributes].map(([name, value]) => [name, propOf(value)]))
      const { text } = await call.host.children()
      return renderComponent(component, { ...attributes, children: [text] }, call, text)
    },
  })
}

/** Converts an attribute to a prop: `true`, `false` and whole numbers become values, and all else stays a string. */
function propOf(value: string | true): string | number | boolean {
  if (value === true || value === 'true' || value === 'false') return value !== 'false'
  return /^(0|[1-9]\d{0,14})$/.test(value) ? Number(value) : value
}
