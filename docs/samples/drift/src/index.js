export function fill(item, limit = 30) {
  return item.length <= limit
}
