import { estimate } from '../src/index.js'

/* start example */
try {
  estimate('A few words.', { speed: 0 })
} catch (error) {
  console.log(error.message)
}
/* end example */
