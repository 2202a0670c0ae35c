<types>
  <type name="DocumentaryOptions" desc="What to build, and how.">
    <prop type="string|!Array<string>" name="source" opt>
      The Markdown file or folder, `documentary` unless given. With `inPlace`, any number of them, `README.md` unless given.
    </prop>
    <prop string name="output" opt>The file to write. With none, or `-`, the page goes to standard output.</prop>
    <prop string name="wiki" opt>The folder that gets a page for each top-level file or folder of the source.</prop>
    <prop type="!Array<string>" name="focus" opt>Regular expressions, or parts of names, for the only wiki pages to write.</prop>
    <prop boolean name="gitlab" opt>Write for GitLab instead of GitHub.</prop>
    <prop type="'classic' | 'modern'" name="style" default="classic">The look of what markers make: that of the original tool, or plain Markdown.</prop>
    <prop type="'prettier' | 'none'" name="format" default="none">Pass what is generated through the project's own Prettier.</prop>
    <prop boolean name="inPlace" opt>Refresh the regions of ordinary Markdown files, and change nothing else.</prop>
    <prop boolean name="toc" opt>Write only the table of contents.</prop>
    <prop boolean name="h1" opt>List top-level headings in the table of contents.</prop>
    <prop boolean name="reverse" opt>Join a folder's files in reverse order, as for a blog.</prop>
    <prop string name="namespace" opt>The namespace to leave out of the names of types.</prop>
    <prop type="!Array<string>" name="types" opt>Schemas whose types the pages may link to.</prop>
    <prop boolean name="annotate" opt>Write `typedefs.json`, so that other packages can link to these types.</prop>
    <prop boolean name="noCache" opt>Run every example again.</prop>
    <prop number name="jobs" opt>How many examples may run side by side.</prop>
    <prop boolean name="keepGoing" opt>Write the output in spite of errors, with the failed markers as typed.</prop>
    <prop type="(message: string) => void" name="debug" opt>Receives a line for each step of the work.</prop>
  </type>
</types>
