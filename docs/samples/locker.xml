<types ns="_gym">
  <record name="Locker" desc="A locker.">
    <prop number name="id">Its number.</prop>
    <fn name="open" opt return="boolean">
      <arg type="string|number" name="code">The code.</arg>
      Opens it.
    </fn>
  </record>
  <method name="rent" async return="!_gym.Locker">
    <arg number name="days">For how long.</arg>
    Rents a locker.
  </method>
</types>
