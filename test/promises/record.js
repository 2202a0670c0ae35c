// `node test/promises/record.js FOLDER` records what the released typtych that is built in FOLDER does.
import fs from 'node:fs'
import path from 'node:path'
import { project } from '../support/project.js'
import { COMMAND_LINES, KILN, PROGRAMS } from './kiln.js'
import { COMMANDS, observeCommand, observeFlags, observeProgram } from './observe.js'

const root = path.resolve(process.argv[2])
const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'))
const copyOf = (files) => project({ teardown: (remove) => process.once('exit', remove) }, files).dir
const each = (keys, observe) => Object.fromEntries(keys.map((key) => [key, observe(key)]))

process.setMaxListeners(0)
const commandLines = each(COMMAND_LINES, (line) => observeCommand(root, copyOf(KILN), line))
const built = { ...KILN, ...commandLines['typtych build'].wrote }
const recording = {
  commandLines,
  programs: each(Object.keys(PROGRAMS), (name) => observeProgram(root, copyOf(built), PROGRAMS[name])),
  flags: each(COMMANDS, (command) => observeFlags(root, copyOf({}), command)),
}
fs.writeFileSync(new URL(`release-${version}.json`, import.meta.url), `${JSON.stringify(recording, null, 2)}\n`)
