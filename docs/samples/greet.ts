import { setTimeout } from 'node:timers/promises'

const name: string = process.argv[2] ?? 'world'
console.log(await setTimeout(10, `Hello, ${name}!`))
