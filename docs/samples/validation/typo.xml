<types>
  <type name="Options">
    <prop boolean name="quiet" default="ture"/>
  </type>
</types>
