/**
 * Pads a text on the left.
 * @param {string} text The text to pad.
 * @param {number} [width] The length of the result.
 * @returns {string} The padded text.
 */
export function pad(text, width = 8) {
  return text.padStart(width)
}
