<types>
  <type name="Hooks">
    <prop name="onOpen" type="(id: number) => void" closure="function(number)"/>
    <prop name="onError" type="Function" closure="function(!Error)"/>
  </type>
</types>
