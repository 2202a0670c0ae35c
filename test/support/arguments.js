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

/** A program with every attribute that says how an argument is typed, what it goes with or how it is shown. */
export const DEPOT = `<arguments program="depot" desc="Moves crates." strict>
  <arg negatable name="color" alias="colour" default="true">Use colors.</arg>
  <arg count name="verbose" short="v" max="3" env="DEPOT_VERBOSE">Say more.</arg>
  <arg boolean name="json" conflicts="color,trace" implies="quiet,level=warn" group="Output">Print JSON.</arg>
  <arg boolean name="quiet" short="q" group="Output">Say less.</arg>
  <arg name="level" choices="info,warn" implied="info" group="Output">What to log.</arg>
  <arg string negatable name="config" short="c" placeholder="file" complete="*.{json,yml}">The settings.</arg>
  <arg integer name="jobs" min="1" max="64" default="1">How many at once.</arg>
  <arg boolean hidden name="trace">Secret.</arg>
  <arg boolean name="fast" deprecated="Use --jobs.">Hurry.</arg>
  <arg name="help" short="h" action="help">Print the help.</arg>
  <arg name="version" action="version">Print the version.</arg>
  <command name="list" alias="ls" default desc="Lists crates.">
    <arg boolean name="all" short="a">Include empty ones.</arg>
  </command>
  <command name="copy" alias="cp" desc="Copies crates." example="depot copy a b out --tag red,blue">
    <arg command multiple required name="sources" complete="none">What to copy.</arg>
    <arg command required name="target" complete="dir">Where to.</arg>
    <arg name="tag" short="t" delimiter="," choices="red,blue" default="red" env="DEPOT_TAGS">The labels.</arg>
    <arg variadic name="site" choices="New York,Oslo">Where they go.</arg>
    <arg name="host" implied="0.0.0.0" default="localhost" complete="none">Where to listen.</arg>
    <arg name="key" requires="cert">The key.</arg>
    <arg name="cert">The certificate.</arg>
    <arg integer name="jobs" default="4">How many at once.</arg>
  </command>
  <command name="stack" deprecated desc="Stacks crates."/>
  <command name="debug" hidden><arg boolean name="deep"/></command>
</arguments>`
