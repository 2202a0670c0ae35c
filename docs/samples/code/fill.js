/**
 * Puts an item on the shelf.
 * @param {string} item What to put there.
 * @param {number} [count] How many.
 * @returns {boolean} Whether it fits.
 */
export function fill(item, count = 1) {
  return item.length * count <= 20
}
