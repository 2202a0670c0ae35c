const FENCED_CODE = /^```[\s\S]*?^```/gm
const WORD = /[\p{L}\p{N}][\p{L}\p{N}'’-]*/gu

/**
 * Counts the words of a text, and the minutes that they take.
 * @param {string} markdown The text to measure.
 * @param {Options} [options] How the reader reads.
 * @param {number} [options.speed=230] The words read in a minute. Default `230`.
 * @param {'read'|'skip'} [options.code="skip"] What the reader does with fenced code. Default `skip`.
 * @returns {Estimate}
 */
export function estimate(markdown, options = {}) {
  const { speed = 230, code = 'skip' } = options
  if (!(speed > 0)) throw new RangeError(`The speed must be above 0, but it is ${speed}.`)
  const text = code === 'skip' ? markdown.replace(FENCED_CODE, '') : markdown
  const words = text.match(WORD)?.length ?? 0
  return { words, minutes: Math.ceil(words / speed) }
}

/* typal types/index.xml ignore:estimate */
/**
 * @typedef {Object} Options How the reader reads.
 * @prop {number} [speed=230] The words read in a minute. Default `230`.
 * @prop {'read'|'skip'} [code="skip"] What the reader does with fenced code. Default `skip`.
 * @typedef {Object} Estimate The size of a text.
 * @prop {number} words The words that count.
 * @prop {number} minutes The time to read them, rounded up.
 */
