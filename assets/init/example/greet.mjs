import { _help, _loud, _name, usage } from '../src/get-args.js'

const greeting = `Hello, ${_name}!`
console.log(_help ? usage : _loud ? greeting.toUpperCase() : greeting)
