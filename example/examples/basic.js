import { readFileSync } from 'node:fs'
import { estimate } from '../src/index.js'

const recipe = readFileSync('examples/bread.md', 'utf8')

console.log(estimate(recipe))
console.log(estimate(recipe, { speed: 40, code: 'read' }))
