// The words of the benchmark's package, a client for a made-up queue service.

const SUBJECTS = ['Queue', 'Worker', 'Message', 'Channel', 'Retry', 'Batch', 'Cursor', 'Lease', 'Route', 'Schedule']
const ROLES = ['Options', 'State', 'Result', 'Event', 'Policy', 'Limits', 'Report']

const SENTENCES = [
  'The @ is opened on first use, and stays open until the client closes.',
  'Each @ keeps its own counters, so that one slow consumer does not hold up the rest.',
  'Pass `null` to go back to the value that the @ had at the start.',
  'A change takes effect **after** the @ has finished the work in hand.',
  'It is read once, when the @ is made.',
  'See [the guide](https://example.com/guide) for what a busy @ needs.',
  'When the server is away, the @ waits a little longer after each attempt.',
  'The @ _never_ drops a message without telling its listeners.',
  'Call `flush()` first if the @ may still have something to send.',
  'Most programs can leave this alone, as the @ picks a value that suits the machine.',
  'Times are in milliseconds, counted from the moment that the @ starts.',
]

const pick = (list, index) => list[index % list.length]

export const subjectOf = (index) => pick(SUBJECTS, index)

export const typeName = (index) => `${subjectOf(index)}${pick(ROLES, index)}${index}`

/** Sentences about a subject. Each seed gives its own mix. */
export function prose(seed, count) {
  const sentence = (_, index) => pick(SENTENCES, seed * 3 + index * 4).replace('@', subjectOf(seed).toLowerCase())
  return Array.from({ length: count }, sentence).join(' ')
}
