<arguments program="skim" desc="Estimate how long Markdown files take to read." example="skim README.md --speed 180" strict>
  <arg name="files" command multiple required>The files to measure.</arg>
  <arg name="speed" short="s" number default="230" env="SKIM_SPEED">The words read in a minute.</arg>
  <arg name="code" choices="read,skip" default="skip">What to do with fenced code.</arg>
  <arg name="help" short="h" action="help">Print this help.</arg>
</arguments>
