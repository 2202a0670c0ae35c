import { defineMacro } from '../macros.js'
import { defineMarker } from '../marker.js'

/** `%MACRO name` and `%TABLE-MACRO name`, which leave nothing on the page. */
export default defineMarker({ declare: defineMacro, render: () => '' })
