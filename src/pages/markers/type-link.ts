import { slug } from 'github-slugger'
import { InputError } from '../../diagnostics/diagnostic.js'
import { methodOfDefinition } from '../../emit/markdown/methods/method.js'
import { formerMethodTexts } from '../../emit/markdown/methods/method-text.js'
import { typeAnchor } from '../../emit/markdown/types/scope.js'
import type { TypeDefinition } from '../../model/types.js'
import { PageAnchors } from '../anchors.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { defineMarker } from '../marker.js'
import { schemaOf } from '../types/call-schema.js'
import { typeDirectoryOf } from '../types/type-directory.js'

/** `<type-link link="https://…">types/index.xml</type-link>` says which page documents a schema, and shows nothing. */
export default defineMarker({
  prepare(call) {
    call.expect(DESCRIPTIONS.typeLink.attributes)
    const page = call.text('link')
    if (!page) throw new InputError('The tag <type-link> needs a "link".', call.location)
    const anchors = new PageAnchors()
    const types = schemaOf(call).types.filter(({ internal }) => !internal)
    const anchored = types.map((type) => ({
      type,
      anchor: anchors.claim(call.isModern ? slug(type.name) : anchorOf(type, call.options.namespace)),
    }))
    // The last link for a name counts, and it must be that of the first overload.
    for (const { type, anchor } of anchored.toReversed()) {
      typeDirectoryOf(call.build).addLinked(type.fullName, type.link ?? `${page}#${anchor}`, type.description)
    }
  },
  render: () => '',
})

function anchorOf(type: TypeDefinition, namespace: string | undefined): string {
  if (!type.signature) return typeAnchor(type.fullName, namespace)
  return slug(formerMethodTexts(methodOfDefinition(type, type.signature, namespace))[0])
}
