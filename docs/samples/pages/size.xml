<types>
  <record name="Size" desc="How big a box is.">
    <prop number name="width">In _cm_.</prop>
    <prop type="number|string" name="depth" default="10">Or a name, such as `deep`.</prop>
  </record>
</types>
