<arguments program="typtych" strict
           desc="Makes a package's types, argument parser and README from its schemas."
           example="typtych build">
  <arg boolean name="strict">Treat warnings as errors.</arg>
  <arg name="help" short="h" action="help">Print this help.</arg>
  <arg name="version" short="v" action="version">Print the version.</arg>

  <command name="build" desc="Makes every output of the project.">
    <arg boolean name="check">Write nothing, and fail with a diff if an output is stale.</arg>
    <arg boolean name="watch">Run again when an input changes.</arg>
    <arg boolean name="workspaces">Do this in each package of the monorepo.</arg>
  </command>

  <command name="check" desc="Shows a diff of each stale output, and fails if there is one.">
    <arg boolean name="workspaces">Do this in each package of the monorepo.</arg>
  </command>

  <command name="watch" desc="Builds, and builds again when an input changes.">
    <arg boolean name="serve">Also serve a live preview of the documentation.</arg>
    <arg number name="port">
      The preview's port: by default 4747, or a free one if that is taken.
    </arg>
    <arg boolean name="workspaces">Do this in each package of the monorepo.</arg>
  </command>

  <command name="test" desc="Runs the code in the documentation, and checks the results that it states."
           example="typtych test README.md">
    <arg command multiple name="files">
      Pages, scripts and schemas, or folders of them. By default
      the config's `test` list, or the README, `docs` and the API.
    </arg>
    <arg boolean name="update">Rewrite the results that are wrong.</arg>
    <arg boolean name="types">Also have the project's TypeScript check the code.</arg>
    <arg boolean name="no-cache">Run every fence afresh.</arg>
    <arg number name="jobs" placeholder="n">How many fences may run at once.</arg>
    <arg boolean name="workspaces">Do this in each package of the monorepo.</arg>
  </command>

  <command name="init" desc="Adds the first schemas and pages to a package." />

  <command name="diff" desc="Lists what has changed in the types and the command line since a release."
           example="typtych diff v1.2.0 --format markdown">
    <arg command name="ref">The git tag, branch or commit to compare with. By default the latest version tag.</arg>
    <arg name="format" choices="text,markdown,json" default="text">How to print the changes.</arg>
    <arg boolean name="check">Fail if the version has not risen as far as the changes need.</arg>
    <arg boolean name="workspaces">Do this in each package of the monorepo.</arg>
  </command>

  <command name="lsp" desc="Serves an editor with diagnostics, completion and rename for schemas and pages."
           example="typtych lsp --stdio">
    <arg boolean name="stdio">Talk over standard input and output, which is the only way.</arg>
    <arg hidden name="clientProcessId">The editor's process, with which the server ends. VS Code passes it.</arg>
  </command>

  <command name="render" desc="Renders your own template over the model of some schemas."
           example="typtych render list.hbs types/index.xml">
    <arg command required name="template" complete="*.hbs">A Handlebars template.</arg>
    <arg command multiple name="schemas">
      The types and arguments schemas, or folders of them.
      By default `types` and `arguments.xml`.
    </arg>
    <arg name="output" short="o" placeholder="file">The file to write, in place of standard output.</arg>
    <arg name="format" choices="prettier,none">Pass what is generated through the project's Prettier.</arg>
    <arg boolean name="check">Write nothing, and fail with a diff if the output is stale.</arg>
    <arg boolean name="watch">Run again when an input changes.</arg>
  </command>

  <command name="typal" desc="Writes JSDoc, externs, declarations and JSON Schema from types schemas."
           example="typal types/index.js -u">
    <arg command multiple name="source">
      The files or folders to work on. Those with markers are
      rewritten in place, unless there is an output.
    </arg>
    <arg name="output" short="o" placeholder="file">The file to write, or `-` for standard output.</arg>
    <arg boolean name="closure" short="c" group="What to write">Write types for Closure Compiler.</arg>
    <arg boolean name="useNamespace" short="u">Keep namespaces in expanded `@param` lines.</arg>
    <arg boolean name="externs" short="e" group="What to write">Write externs for Closure Compiler.</arg>
    <arg name="types" short="t" placeholder="paths">More schemas or folders of them, with commas between.</arg>
    <arg name="template" short="T" placeholder="path" group="What to write">
      Copy the source to this file or folder, filling in
      `@methodType`, `@fnType` and `@constructor`.
    </arg>
    <arg boolean name="migrate" short="m" group="What to write">Make a schema from JSDoc typedefs or TypeScript.</arg>
    <arg boolean name="dts" group="What to write">Write TypeScript declarations for the given schemas.</arg>
    <arg boolean name="json-schema" group="What to write">Write JSON Schema for the given schemas.</arg>
    <arg name="root" placeholder="type" complete="none" group="What to write">
      The type that the JSON Schema describes.
    </arg>
    <arg name="format" choices="prettier,none">Pass what is generated through the project's Prettier.</arg>
    <arg boolean name="check">Write nothing, and fail with a diff if an output is stale.</arg>
    <arg boolean name="watch">Run again when an input changes.</arg>
  </command>

  <command name="argufy" desc="Writes a parser, a manual or shell completions from arguments schemas."
           example="argufy types/arguments.xml -o src/get-args.js">
    <arg command multiple name="inputs" complete="*.xml">
      The schemas to join. By default `types/arguments.xml`,
      or else `arguments.xml`.
    </arg>
    <arg name="output" short="o" placeholder="file">
      The file to write, in place of standard output. A parser is
      TypeScript in `.ts`, CommonJS in `.cjs`, else an ES module.
    </arg>
    <arg name="target" choices="standalone,yargs,markdown,man,bash,zsh,fish" default="standalone">What to make.</arg>
    <arg name="command" placeholder="name" complete="none">Treat this subcommand as a program of its own.</arg>
    <arg boolean name="pure">Write a parser that reads nothing until it is called.</arg>
    <arg name="style" choices="classic,modern">The look of the help and of Markdown, by default `classic`.</arg>
    <arg name="format" choices="prettier,none">Pass what is generated through the project's Prettier.</arg>
    <arg boolean name="check">Write nothing, and fail with a diff if the output is stale.</arg>
    <arg boolean name="watch">Run again when an input changes.</arg>
  </command>

  <command name="documentary" desc="Joins pages into a README, with real examples, their output and tables of types."
           example="documentary -o README.md">
    <arg command multiple name="source">
      The page or folder of pages, by default `documentary`.
      With `--in-place`, the Markdown files to refresh.
    </arg>
    <arg name="output" short="o" placeholder="file">The file to write, in place of standard output.</arg>
    <arg boolean name="readme" short="m">The same as `-o README.md`.</arg>
    <arg boolean name="in-place">Refresh only the marked regions of ordinary Markdown files.</arg>
    <arg name="wiki" short="W" placeholder="folder" complete="dir" group="Wikis">
      Write a page for each top-level file or folder into this folder.
    </arg>
    <arg name="focus" short="f" placeholder="pages" complete="none" group="Wikis">
      Write only the wiki pages that match these, with commas between.
    </arg>
    <arg boolean name="toc" short="t">Print only the table of contents.</arg>
    <arg name="types" short="T" placeholder="paths" group="Types">
      More schemas for types to link to, with commas between.
    </arg>
    <arg boolean name="reverse" short="r">Join the pages in reverse order, apart from index.md and footer.md.</arg>
    <arg boolean name="h1" short="h1">List top-level headings in the contents.</arg>
    <arg name="namespace" short="n" placeholder="name" complete="none" group="Types">
      The namespace to leave out of the names of types.
    </arg>
    <arg boolean name="annotate" short="a" group="Types">
      Write `typedefs.json`, so that other packages can link to the types.
    </arg>
    <arg boolean name="gitlab" group="Wikis">Write wiki links for GitLab.</arg>
    <arg name="style" choices="classic,modern">The look of what markers make, by default `classic`.</arg>
    <arg name="format" choices="prettier,none">Pass what is generated through the project's Prettier.</arg>
    <arg boolean name="no-cache" short="c" group="Running">Run every example afresh.</arg>
    <arg number name="jobs" placeholder="n" group="Running">How many examples may run at once.</arg>
    <arg boolean name="keep-going" group="Running">
      Write the output in spite of errors, with failed markers as typed.
    </arg>
    <arg boolean name="check" group="Running">Write nothing, and fail with a diff if an output is stale.</arg>
    <arg boolean name="watch" short="w" group="Running">Run again when an input changes.</arg>
    <arg name="push" short="p" placeholder="message" complete="none" group="Running">
      Watch, and commit and push each result with this message.
    </arg>
    <arg boolean name="debug" short="d" group="Running">Say what is being done, as `NODE_DEBUG=doc` does.</arg>
    <arg boolean name="generate" short="g" group="Moved to typal">Use `typal` for this.</arg>
    <arg boolean name="extract" short="e" group="Moved to typal">Use `typal -m` for this.</arg>
  </command>
</arguments>
