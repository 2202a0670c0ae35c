import { _color, _copies, _items, _tag, command } from './args.js'

if (command === 'add') console.log({ items: _items, tags: _tag, copies: _copies })
else console.log({ color: _color })
