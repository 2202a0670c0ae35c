import { InputError } from '../../diagnostics/diagnostic.js'
import { defineMarker } from '../marker.js'

const PACKAGE_NAME = /^(@[\w.~-]+\/)?[\w.~-]+$/

/** `%NPM: name%`: a badge with the package's version, linked to its page. */
export default defineMarker({
  render({ argument: name }) {
    if (!PACKAGE_NAME.test(name))
      throw new InputError(`The badge needs the name of a package, and "${name}" is not one.`)
    return `[![npm version](https://badge.fury.io/js/${encodeURIComponent(name)}.svg)](https://www.npmjs.com/package/${name})`
  },
})
