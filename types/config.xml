<types>
  <embed src="types/typal.xml" />
  <embed src="types/argufy.xml" />
  <embed src="types/documentary.xml" />

  <record name="Config" desc="The `typtych` key of `package.json`. Each entry of a list is one run of a tool.">
    <prop type="!Array<ArgufyOptions>" name="argufy" opt>The parsers, man pages and completions to generate.</prop>
    <prop type="!Array<RenderOptions>" name="render" opt>Your own templates to fill.</prop>
    <prop type="!Array<TypalOptions>" name="typal" opt>The JSDoc, externs, declarations and JSON Schema to generate.</prop>
    <prop type="!Array<DocumentaryOptions>" name="documentary" opt>The READMEs and wikis to build, and the pages whose regions to refresh.</prop>
    <prop type="!Array<TestOptions>" name="test" opt>The documentation whose code `check` and `watch` test.</prop>
    <prop boolean name="strict" default="false">Treat warnings as errors.</prop>
    <prop type="'classic' | 'modern'" name="style" default="classic">The default `style` of all entries.</prop>
    <prop type="'prettier' | 'none'" name="format" default="none">The default `format` of all entries.</prop>
  </record>

  <record name="RenderOptions" desc="A template, and the schemas to fill it from.">
    <prop string name="template">The Handlebars template.</prop>
    <prop type="!ReadonlyArray<string>" name="schemas" opt>
      Types and arguments schemas, or folders of them. By default `types/` and `arguments.xml`.
    </prop>
    <prop string name="output" default="-">The file to write, or `-` for standard output.</prop>
    <prop type="'prettier' | 'none'" name="format" default="none">Pass what is generated through the project's own Prettier.</prop>
  </record>

  <record name="TestOptions" desc="The files whose code is tested, and how to test it.">
    <prop type="!ReadonlyArray<string>" name="sources" opt>
      Pages, scripts and schemas, or folders of them. By default the README, `docs/` and the package's API.
    </prop>
    <prop boolean name="types" default="false">Also have the project's TypeScript check the fences.</prop>
    <prop number name="jobs" opt>How many fences may run at once.</prop>
  </record>

  <record name="RunOptions" desc="What every function of the library takes, besides its own options.">
    <prop string name="cwd" opt>The folder that paths are relative to, by default the working folder.</prop>
    <prop boolean name="strict" default="false">Treat warnings as errors.</prop>
  </record>

  <record name="BuildOptions" extends="RunOptions" desc="What to build, and whether to write it.">
    <prop type="Config" name="config" opt>Takes the place of the `typtych` key of `package.json`.</prop>
    <prop boolean name="write" default="false">Write the outputs, as `typtych build` does.</prop>
    <prop boolean name="workspaces" default="false">
      Build each package of the monorepo at `cwd`. `config` then applies only to the root.
    </prop>
  </record>

  <record name="RunTestsOptions" extends="RunOptions, TestOptions" desc="What to test. Without `sources`, the config's `test` list is used, if there is one.">
    <prop boolean name="update" default="false">Return the files as outputs, with their wrong results corrected.</prop>
    <prop boolean name="noCache" default="false">Run every fence afresh.</prop>
    <prop boolean name="workspaces" default="false">Test each package of the monorepo at `cwd`.</prop>
  </record>
</types>
