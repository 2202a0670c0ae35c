<types>
  <type name="Options" desc="How to retry.">
    <prop number name="times" default="3">How often.</prop>
    <prop type="function(!Error): boolean" name="when" opt>Which errors count.</prop>
  </type>
</types>
