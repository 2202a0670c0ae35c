import { InputError } from '../../diagnostics/diagnostic.js'
import { argumentsTable } from '../../emit/arguments/table.js'
import { subprogram } from '../../model/program.js'
import { readProgram } from '../../validate/arguments/read-program.js'
import { warningsOnly } from '../../validate/arguments/reporter.js'
import { defineMarker } from '../marker.js'

/** `<argufy>file</argufy>`: the table of a program's arguments, or of those of one `command`. */
export default defineMarker({
  render(call) {
    call.expect(['command'])
    const written = call.body.trim()
    if (!written) throw new InputError('<argufy> needs the path of an arguments schema.')
    const file = call.resolve(written)
    // The schema is read in a job of its own, so that another marker's error does not withhold the table under --keep-going.
    const program = call.job.once(`program ${file}`, (reader) =>
      readProgram(reader, [file], call.location, warningsOnly(reader)),
    )
    if (!program) return `<argufy>${call.body}</argufy>`
    const command = call.text('command')
    return argumentsTable(call.job, command ? subprogram(program, command, call.location) : program)
  },
})
