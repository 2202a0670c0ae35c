<types source="src/index.js">
  <method name="estimate" return="Estimate">
    <arg string name="markdown">The text to measure.</arg>
    <arg type="Options" name="options" opt>How its reader reads.</arg>
    Counts the words of a text, and the minutes that they take.
  </method>

  <type name="Options" desc="How the reader reads.">
    <prop number name="speed" default="230">The words read in a minute.</prop>
    <prop type="'read'|'skip'" name="code" default="skip">What the reader does with fenced code.</prop>
  </type>

  <type name="Estimate" desc="The size of a text.">
    <prop number name="words">The words that count.</prop>
    <prop number name="minutes">The time to read them, rounded up.</prop>
  </type>
</types>
