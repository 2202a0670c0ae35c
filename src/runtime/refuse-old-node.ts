// The build puts this first in the library, since its other modules would crash on a Node.js that has no `getBuiltinModule`.
import { refusalOf } from './supported-node.js'

if (!process.getBuiltinModule) throw new Error(refusalOf(process.versions))
