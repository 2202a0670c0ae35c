<arguments program="shelf" desc="Keeps a list of things." strict>
  <arg name="verbose" short="v" count>Say more.</arg>
  <arg name="help" short="h" action="help" />

  <command name="add" desc="Adds items." example="shelf add pen ink -t blue,new">
    <arg name="items" command multiple required>What to add.</arg>
    <arg name="tag" short="t" delimiter="," placeholder="label">How to label them.</arg>
    <arg name="copies" integer min="1" default="1">How many of each.</arg>
  </command>

  <command name="list" alias="ls" default desc="Lists the items.">
    <arg name="color" negatable default="true">Use colors.</arg>
    <arg name="json" boolean conflicts="color">Print JSON.</arg>
  </command>
</arguments>
