<types>
  <method name="paint" export="default" return="boolean" since="1.2.0">
    <arg type="Tone" name="tone" default="light">The tone to paint in.</arg>
    Paints a wall.
    <returns>Whether the paint has dried.</returns>
    <throws type="RangeError">If the can is empty.</throws>
    <example>paint(Tone.Dark)</example>
  </method>
  <enum name="Tone" desc="A tone of paint.">
    <value name="Light" value="light"/>
    <value name="Dark" value="dark" deprecated="It fades."/>
  </enum>
  <const string name="VERSION">The version of the package.</const>
  <namespace name="util">
    <type name="Port" integer min="1" max="65535"/>
  </namespace>
  <export name="join" from="node:path"/>
</types>
