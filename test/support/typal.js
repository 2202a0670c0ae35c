import { typalJob } from '#src/tools/typal.js'
import { messagesOf, project } from './project.js'

export const LOCKER = `<types ns="_gym">
  <import from="stream" name="Writable"/>
  <record name="Locker" desc="A locker.">
    <prop number name="id">Its number.</prop>
    <prop string name="colour" default="grey">Its paint.</prop>
    <fn name="open" opt return="boolean"><arg type="string|number" name="code">The code.</arg>Opens it.</fn>
  </record>
  <method name="rent" async return="!_gym.Locker">
    <arg number name="days">For how long.</arg>
    Rents a locker.
  </method>
</types>`

/** Returns a function that runs typal on a script in memory, beside some files, and gives its text and messages. */
export function typalOn(t, files) {
  const folder = project(t, files)
  return async (script, options = {}, overlays = {}) => {
    const job = folder.job()
    folder.write({ 'a.js': script, ...overlays })
    await typalJob(job, { sources: ['a.js'], ...options })
    return { text: job.result().outputs[0]?.text, messages: messagesOf(job) }
  }
}
