import { InputError } from '../../diagnostics/diagnostic.js'
import { type LinkTarget, link } from '../../emit/markdown/escape.js'
import { shownName } from '../../emit/markdown/types/scope.js'
import { linked } from '../../emit/reference/markdown/inline.js'
import { didYouMean } from '../../text/suggest.js'
import { codeSpan } from '../../text/text.js'
import type { Call } from '../call.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { defineMarker } from '../marker.js'
import { typeDirectoryOf } from '../types/type-directory.js'

/** `<link type="Config">text</link>`. With no text, it shows the type's name. */
export default defineMarker({
  render(call) {
    call.expect(DESCRIPTIONS.link.attributes)
    const name = call.text('type') ?? ''
    const text = call.body || codeSpan(shownName(name, call.options.namespace))
    const target = targetOf(call, name)
    return call.isModern && !call.host.isInHtml ? linked(text, target.href) : link(text, target, 'html')
  },
})

function targetOf(call: Call, name: string): LinkTarget {
  const index = typeDirectoryOf(call.build)
  const target = (call.flag('external') && index.external(name)) || index.scopeOf(call).find(name)
  if (target) return target
  const names = index.names()
  const qualified = names.find((known) => known.endsWith(`.${name}`))
  const hint = qualified ? `Did you mean "${qualified}"?` : didYouMean(name, names)
  throw new InputError(
    `There is nowhere to link the type "${name}" to.`,
    call.location,
    hint ?? 'Document it with <typedef>, or name its package in <include-typedefs>.',
  )
}
