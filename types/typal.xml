<types>
  <record name="TypalOptions" desc="What `typal` is to make.">
    <prop type="!ReadonlyArray<string>" name="sources">
      The scripts to rewrite, or the schemas for `dts` and `jsonSchema`. Each is a file or a folder.
    </prop>
    <prop string opt name="output">
      Where the result goes, or `-` for standard output. Without it, scripts are rewritten in place and all else is printed.
    </prop>
    <prop boolean opt name="closure">Writes comments for Closure Compiler.</prop>
    <prop boolean opt name="useNamespace">Expands `@param` tags that name a type with its namespace.</prop>
    <prop boolean opt name="externs">Writes Closure externs.</prop>
    <prop type="!ReadonlyArray<string>" opt name="types">
      Schemas, or folders of them, for `@param` tags and templates.
    </prop>
    <prop string opt name="template">Fills the source as a template, and names the file to write.</prop>
    <prop boolean opt name="migrate">Makes a schema from JSDoc or TypeScript.</prop>
    <prop boolean opt name="dts">Makes TypeScript declarations.</prop>
    <prop boolean opt name="jsonSchema">Makes a JSON Schema.</prop>
    <prop string opt name="root">The type that the JSON Schema describes.</prop>
    <prop type="'prettier' | 'none'" name="format" default="none">Pass what is generated through the project's own Prettier.</prop>
  </record>
</types>
