<types>
  <type name="Reader" desc="Someone who reads.">
    <prop string name="name">
      What to call them, as in `Ada`.
    </prop>
    <prop number name="speed" default="200">Words a minute.</prop>
    <prop boolean name="skims" default="false">Whether they skip **code**.</prop>
    <prop opt type="!Array<string>" name="languages">Those that they read.</prop>
    <prop type="!Object<string, (string|number)>" name="notes">By page.</prop>
    <prop type="{ from: number, to: number }" name="hours">When they read.</prop>
    <prop opt type="function(!Error): boolean" name="onError">Whether to go on.</prop>
    <fn async name="lend" return="number">
      <arg type="!Reader" name="friend">Who gets the book.</arg>
      Passes it on.
    </fn>
  </type>
</types>
