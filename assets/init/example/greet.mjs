import { _loud, _name } from '../src/get-args.js'

const greeting = `Hello, ${_name}!`
console.log(_loud ? greeting.toUpperCase() : greeting)
