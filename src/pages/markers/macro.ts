import { defineMarker } from '../marker.js'
import { defineMacro } from '../marker-helpers/macros.js'

/** `%MACRO name` and `%TABLE-MACRO name`, which leave nothing on the page. */
export default defineMarker({ declare: defineMacro, render: () => '' })
