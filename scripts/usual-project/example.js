// With no extension in its import, this needs the loader.
import { estimate } from '../src'

console.log(estimate('A few words.'))
