<types>
  <type name="Options" desc="How to greet.">
    <prop string name="name" default="world">Whom to greet.</prop>
    <prop boolean name="loud" opt>Whether to use capitals.</prop>
  </type>
</types>
