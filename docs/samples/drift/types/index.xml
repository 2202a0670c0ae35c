<types source="src/index.js">
  <method name="fill" return="boolean">
    <arg string name="item"/>
    <arg number name="limit" default="20"/>
  </method>
</types>
