import { readFileSync as read } from 'node:fs'

export const shout = (file) => read(file, 'utf8').toUpperCase()
