// Under wine, Node.js cannot use the Unix pipes that it inherits. This starts another Node.js on Windows pipes.
// Its argument is a file that holds the request, which it replaces with the result.
const { spawnSync } = require('node:child_process')
const fs = require('node:fs')

const exchange = process.argv[2]
const { args, cwd, env } = JSON.parse(fs.readFileSync(exchange, 'utf8'))
const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', timeout: 180_000 }
const { status, stdout, stderr } = spawnSync(process.execPath, args, options)
fs.writeFileSync(exchange, JSON.stringify({ status, stdout, stderr }))
