<types>
  <type name="ArgufyTarget" type="'standalone' | 'yargs' | 'markdown' | 'man' | 'bash' | 'zsh' | 'fish'"
        desc="What argufy can make of a schema." />

  <type name="ArgufyOptions" desc="One output of argufy.">
    <prop name="inputs" type="string[]" opt>
      The schemas to join. By default `types/arguments.xml`, or else `arguments.xml`.
    </prop>
    <prop name="output" string default="-">
      The file to write, or `-` for standard output. A parser is TypeScript in `.ts`, CommonJS in `.cjs`, and an ES module in any other.
    </prop>
    <prop name="target" type="ArgufyTarget" default="standalone">What to make.</prop>
    <prop name="command" string opt>
      A subcommand to treat as a program of its own. Nested names have spaces between them.
    </prop>
    <prop name="pure" boolean default="false">Write a parser that reads nothing until it is called, and so has no `_name` exports.</prop>
    <prop type="'classic' | 'modern'" name="style" default="classic">The look of the help text and of Markdown.</prop>
    <prop type="'prettier' | 'none'" name="format" default="none">Pass what is generated through the project's own Prettier.</prop>
  </type>
</types>
