<arguments program="greet" desc="Prints a greeting." strict>
  <arg command name="name" default="world">Whom to greet.</arg>
  <arg boolean name="loud" short="l">Use capitals.</arg>
  <arg name="help" short="h" action="help">Print this help.</arg>
</arguments>
