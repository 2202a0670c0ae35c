import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { argufyJob } from '#src/tools/argufy.js'
import { messagesOf, ROOT } from './project.js'

/** A program with every kind of argument. */
export const SHELF = `<arguments program="shelf" desc="Keeps things." example="shelf add pen">
  <arg name="format" short="f" choices="json,text,plain text" default="text" env="SHELF_FORMAT">How to print.</arg>
  <arg boolean name="verbose" short="v">Say more.</arg>
  <arg boolean name="h1" short="h1">Print a title.</arg>
  <arg boolean name="help" short="h">Print the help.</arg>
  <command name="add" desc="Adds an item." example="shelf add pen -t blue">
    <arg command required name="item">What to add.</arg>
    <arg command name="size" choices="small,large">How big it is.</arg>
    <arg multiple name="tag" short="t" toc>A label.</arg>
    <arg number name="count" short="n" default="1">How many.</arg>
  </command>
  <command name="db:dump" desc="Prints the store.">
    <arg command multiple name="files">Where to.</arg>
  </command>
  <command name="remote" desc="Manages remotes.">
    <arg boolean name="no-cache" short="c">Start afresh.</arg>
    <command name="add" desc="Adds a remote.">
      <arg name="url" short="@" required env="SHELF_URL">Where it is.</arg>
      <arg name="tag" choices="main,mirror">Its role.</arg>
    </command>
  </command>
</arguments>`

/** Text that means something to JavaScript, a shell, roff, Markdown or Handlebars. */
export const TRICKY = "it's C:\\new $(touch ran) `touch ran` ${x} */ {{y}} [a] 100%"

/** Makes an output of a schema in a project, and returns its text. */
export async function generate(p, schema, options = {}) {
  p.write({ 'arguments.xml': schema })
  const job = p.job()
  await argufyJob(job, options)
  const [output] = job.result().outputs
  if (!output) throw new Error(messagesOf(job).join('\n'))
  if (options.output) p.write({ [options.output]: output.text })
  return output.text
}

/** Generates a parser and imports it, as a program that was given `argv`. */
export async function importParser(p, schema, { argv = [], output = 'args.mjs', ...options } = {}) {
  await generate(p, schema, { output, ...options })
  p.write({
    // Another test may be importing a parser too, so nothing may come between this and the module's own code.
    [output]: `process.argv = ${JSON.stringify(['node', 'script', ...argv])};${p.read(output)}`,
  })
  return import(pathToFileURL(p.at(output)))
}

/** Lets a project's files import our own dependencies, such as yargs. */
export function linkDependencies(p) {
  fs.symlinkSync(path.join(ROOT, 'node_modules'), p.at('node_modules'), 'junction')
}
