#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { _code, _files, _speed } from './get-args.js'
import { estimate } from './index.js'

for (const file of _files) {
  const { words, minutes } = estimate(readFileSync(file, 'utf8'), { speed: _speed, code: _code })
  console.log(`${file}: ${words} words, ${minutes} min`)
}
