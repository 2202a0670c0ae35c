// Keeps a preview page up to date. It swaps only the blocks that changed, so the scroll position,
// opened <details> and loaded images stay as they are.
const REGIONS = ['body > nav', 'body > main', 'body > aside']

/** Each block's HTML as the server sent it, before the reader opened or closed anything in it. */
const sent = new WeakMap()
for (const region of REGIONS) {
  for (const node of document.querySelector(region).childNodes) sent.set(node, htmlOf(node))
}

function htmlOf(node) {
  return node.outerHTML ?? `text ${node.textContent}`
}

function patch(region, fresh) {
  const old = Map.groupBy(region.childNodes, (node) => sent.get(node))
  const wanted = [...fresh.childNodes].map((node) => {
    const html = htmlOf(node)
    sent.set(node, html)
    return old.get(html)?.shift() ?? node
  })
  for (const node of [...old.values()].flat()) node.remove()
  let next = region.firstChild
  for (const node of wanted) {
    if (node === next) next = next.nextSibling
    else region.insertBefore(node, next)
  }
}

let latest = 0
async function refresh() {
  const ticket = ++latest
  const html = await (await fetch(location.pathname)).text()
  if (ticket !== latest) return
  const fresh = new DOMParser().parseFromString(html, 'text/html')
  document.title = fresh.title
  for (const region of REGIONS) patch(document.querySelector(region), fresh.querySelector(region))
}

// A browser allows a server six connections, so a hidden tab gives up its own.
let events
function listen() {
  events?.close()
  if (document.hidden) return
  events = new EventSource(`/.typtych/events${location.pathname}`)
  events.onmessage = refresh
  events.onopen = () => document.body.classList.remove('offline')
  events.onerror = () => document.body.classList.add('offline')
}
document.addEventListener('visibilitychange', listen)
listen()
