import { Folder } from '../folder.js'
import { measure, run } from '../measure.js'
import { printTable } from '../table.js'
import { download, OURS } from '../tools.js'

const SCHEMA = `<arguments program="serve" desc="Serves some folders." strict>
  <arg command multiple name="folders">What to serve.</arg>
  <arg integer name="port" short="p" default="8080">Where to listen.</arg>
  <arg name="level" choices="info,warn" default="info">What to log.</arg>
  <arg negatable name="color" default="true">Use colors.</arg>
  <arg count name="verbose" short="v">Say more.</arg>
  <arg name="help" short="h" action="help"/>
</arguments>`

/** The same program on each parser. Each prints its port, so the first, which parses nothing, prints a line too. */
const PROGRAMS = {
  'A script that only prints': 'console.log("3000 --port")',
  argufy: "const { _port } = require('./args.cjs')\nconsole.log(String(_port))",
  '`util.parseArgs`': `const { values } = require('node:util').parseArgs({
      allowPositionals: true,
      allowNegative: true,
      options: {
        port: { type: 'string', short: 'p', default: '8080' },
        level: { type: 'string', default: 'info' },
        color: { type: 'boolean', default: true },
        verbose: { type: 'boolean', short: 'v', multiple: true },
        help: { type: 'boolean', short: 'h' },
      },
    })
    console.log(values.help ? 'Usage: serve [--port n] [folders...]' : values.port)`,
  commander: `const { program, Option } = require('commander')
    program
      .argument('[folders...]', 'What to serve.')
      .option('-p, --port <port>', 'Where to listen.', Number, 8080)
      .addOption(new Option('--level <level>', 'What to log.').choices(['info', 'warn']).default('info'))
      .option('--no-color', 'Use no colors.')
      .option('-v, --verbose', 'Say more.', (_, sum) => sum + 1, 0)
    console.log(String(program.parse().opts().port))`,
  yargs: `const { port } = require('yargs/yargs')(process.argv.slice(2))
      .command('$0 [folders..]', 'Serves some folders.')
      .option('port', { alias: 'p', type: 'number', default: 8080, describe: 'Where to listen.' })
      .option('level', { choices: ['info', 'warn'], default: 'info', describe: 'What to log.' })
      .option('color', { type: 'boolean', default: true, describe: 'Use colors.' })
      .option('verbose', { alias: 'v', type: 'count', describe: 'Say more.' })
      .strict()
      .parseSync()
    console.log(String(port))`,
}

const LINES = [
  { words: 'public assets -p 3000 -vv --level warn --no-color'.split(' '), expected: '3000' },
  { words: ['--help'], expected: '--port' },
]

/** A generated parser beside the usual libraries, as whole processes. */
export function parsers() {
  const scripts = Object.values(PROGRAMS).map((text, at) => [`${at}.cjs`, text])
  const folder = new Folder({ 'arguments.xml': SCHEMA, ...Object.fromEntries(scripts) })
  folder.copy(download({ commander: '14.0.3', yargs: '18.2.1' }), 'node_modules')
  run({ folder, command: [OURS.argufy, '--style', 'modern', '-o', 'args.cjs'] })
  const columns = LINES.map(({ words, expected }) => {
    const check = (stdout) => !stdout.includes(expected) && expected
    const results = measure(
      scripts.map(([script]) => ({ folder, command: [script, ...words], check })),
      61,
    )
    return results.map(({ ms }) => [ms.toFixed(1), `×${(ms / results[0].ms).toFixed(2)}`])
  })
  printTable(
    ['Parser', 'A usual line, ms', 'Ratio', '`--help`, ms', 'Ratio'],
    Object.keys(PROGRAMS).map((name, at) => [name, ...columns.flatMap((column) => column[at])]),
  )
}
