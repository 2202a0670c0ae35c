<types>
  <embed src="types/typal.xml" />
  <embed src="types/argufy.xml" />
  <embed src="types/documentary.xml" />

  <record name="Config" desc="The `typtych` key of `package.json`. Each entry of a list is one run of a tool.">
    <prop type="!Array<ArgufyOptions>" name="argufy" opt>Parsers, man pages and completions.</prop>
    <prop type="!Array<RenderOptions>" name="render" opt>Your own templates.</prop>
    <prop type="!Array<TypalOptions>" name="typal" opt>Marked files, templates, declarations and JSON Schema.</prop>
    <prop type="!Array<DocumentaryOptions>" name="documentary" opt>READMEs, wikis and in-place regions.</prop>
    <prop type="!Array<TestOptions>" name="test" opt>The documentation whose code `check` and `watch` test.</prop>
    <prop boolean name="strict" default="false">Treat warnings as errors.</prop>
    <prop type="'classic' | 'modern'" name="style" default="classic">The `style` of each entry that sets none.</prop>
    <prop type="'prettier' | 'none'" name="format" default="none">The `format` of each entry that sets none.</prop>
  </record>

  <record name="RenderOptions" desc="A template over the model of some schemas.">
    <prop string name="template">The Handlebars template.</prop>
    <prop type="!ReadonlyArray<string>" name="schemas" opt>
      Types and arguments schemas, or folders of them. By default `types/` and `arguments.xml`.
    </prop>
    <prop string name="output" default="-">The file to write, or `-` for standard output.</prop>
    <prop type="'prettier' | 'none'" name="format" default="none">Pass what is generated through the project's own Prettier.</prop>
  </record>

  <record name="TestOptions" desc="Some documentation whose code is tested.">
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
      Build each package of the monorepo at `cwd`. A `config` is then for the root alone.
    </prop>
  </record>

  <record name="RunTestsOptions" extends="RunOptions, TestOptions" desc="What to test. With no `sources`, the config's `test` list counts, if there is one.">
    <prop boolean name="update" default="false">Make outputs in which the wrong results are corrected.</prop>
    <prop boolean name="noCache" default="false">Run every fence afresh.</prop>
    <prop boolean name="workspaces" default="false">Test each package of the monorepo at `cwd`.</prop>
  </record>
</types>
