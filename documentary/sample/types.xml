<types source="src/index.js">
  <method name="retry" async>
    <arg type="() => Promise<void>" name="task">What to try.</arg>
    <arg number name="times" default="3">How often.</arg>
    Runs a task until it succeeds.
  </method>
</types>
