// A program or script that was written against a release keeps working.
import test from 'ava'
import { project, ROOT } from '../support/project.js'
import { KILN, PROGRAMS } from './kiln.js'
import { observeCommand, observeFlags, observeProgram } from './observe.js'
import { RELEASED, STORED } from './recording.js'

/** A value less the properties that it has gained since the release, which break no program. */
function asKnownTo(released, value) {
  if (typeof released !== 'object' || typeof value !== 'object' || !released || !value) return value
  if (Array.isArray(value)) return value.map((item, index) => asKnownTo(released[index], item))
  return Object.fromEntries(Object.keys(released).map((key) => [key, asKnownTo(released[key], value[key])]))
}

for (const [line, released] of Object.entries(RELEASED.commandLines)) {
  test.serial(`\`${line}\` gives the same status and bytes`, (t) => {
    t.deepEqual(observeCommand(ROOT, project(t, KILN).dir, line), released)
  })
}

for (const [name, released] of Object.entries(RELEASED.programs)) {
  test.serial(`a program that uses ${name} gets the same values`, (t) => {
    t.deepEqual(asKnownTo(released, observeProgram(ROOT, project(t, STORED).dir, PROGRAMS[name])), released)
  })
}

for (const [command, released] of Object.entries(RELEASED.flags)) {
  test.serial(`${command} keeps its flags`, (t) => {
    const flags = observeFlags(ROOT, project(t).dir, command)
    t.deepEqual(
      released.filter((flag) => !flags.includes(flag)),
      [],
    )
  })
}
