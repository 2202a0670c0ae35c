<types>
  <type name="DiffFormat" type="'text' | 'markdown' | 'json'" desc="How `typtych diff` prints the changes." />

  <record name="DiffOptions" desc="What to compare a project with.">
    <prop string name="ref" opt>The git tag, branch or commit. By default the latest version tag.</prop>
    <prop type="DiffFormat" name="format" default="text">The format of the report.</prop>
    <prop boolean name="check" default="false">Report an error if the version has not risen as far as the changes need.</prop>
    <prop boolean name="workspaces" default="false">Compare each package of the monorepo.</prop>
  </record>
</types>
