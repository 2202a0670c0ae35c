<arguments program="retry">
  <arg number name="times" short="n" default="3">How often to try.</arg>
</arguments>
