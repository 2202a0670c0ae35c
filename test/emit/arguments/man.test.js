import { spawnSync } from 'node:child_process'
import test from 'ava'
import { DEPOT, generate, SHELF, TRICKY } from '../../support/arguments.js'
import { isInstalled, project } from '../../support/project.js'

const withMandoc = isInstalled('mandoc') ? test : test.skip

/** The page as a reader sees it, on long lines. mandoc must find nothing to say of it. */
async function rendered(t, schema) {
  const input = await generate(project(t), schema, { target: 'man' })
  const mandoc = (...args) => spawnSync('mandoc', args, { input, encoding: 'utf8' }).stdout
  t.is(mandoc('-Tlint'), '')
  return mandoc('-Tutf8', '-Owidth=900').replace(/.[\b]/g, '').replace(/^ +/gm, '')
}

withMandoc('has the options, commands, environment and examples', async (t) => {
  const page = await rendered(t, SHELF)
  for (const part of [
    'NAME\nshelf - Keeps things\n',
    '-f, --format format\nHow to print. One of json, text, plain text. Environment variable SHELF_FORMAT. Default text.',
    'shelf add\nshelf add [options] <item> [size]\n\nAdds an item.',
    'SHELF_URL\nStands in for --url.',
    'EXAMPLES\nshelf add pen\nshelf add pen -t blue\n',
  ]) {
    t.true(page.includes(part), part)
  }
})

withMandoc("a schema's text stays text", async (t) => {
  const dots = '.so '.repeat(40).trim()
  const description = `.SH café "日本"\n\n'br \\fB ${dots}\n- one\n- two\n\`\`\`\n.bp\n\n  x\n\`\`\``
  const page = await rendered(
    t,
    `<arguments program=".a-b" example="${TRICKY}"><arg name=".x">${description}</arg></arguments>`,
  )
  t.true(page.includes(`.SH café "日本"\n\n'br \\fB ${dots}\n- one\n- two\n\n.bp\n\nx\n`), page)
  t.true(page.includes(TRICKY))
})

withMandoc('a program with nothing to say has a valid page', async (t) => {
  t.regex(await rendered(t, '<arguments program="a"><command name="b"><arg name="c"/></command></arguments>'), /--c c/)
})

test('the date changes only with the page', async (t) => {
  const p = project(t)
  const make = (schema) => generate(p, schema, { target: 'man', output: 'shelf.1' })
  const old = (await make(SHELF)).replace(/\d{4}-\d\d-\d\d/, '2001-02-03')
  p.write({ 'shelf.1': old })
  t.is(await make(SHELF), old)
  t.notRegex(await make(SHELF.replace('Keeps', 'Holds')), /2001-02-03/)
})

withMandoc('has aliases, negations, optional values and groups, and nothing hidden', async (t) => {
  const page = await rendered(t, DEPOT.replace('<arg name="key"', '<arg group="TLS" name="key"'))
  for (const part of [
    '-c, --config file, --no-config\n',
    'Output\n--json Print JSON. Cannot be used with --color.',
    '--level [level]\n',
    'Copies crates. Also cp.',
    '--site site...\n',
    'TLS\n\n--key key\n',
  ]) {
    t.true(page.includes(part), part)
  }
  t.notRegex(page, /trace|debug/)
})
