// Loaded before a rehearsal. It compiles the bundles that are named from source, and at exit saves as much as V8 compiled.
const path = require('node:path')
const vm = require('node:vm')
const { saveBytecode } = require('#src/source/bytecode.js')

const rehearsed = process.env.REHEARSED_BUNDLES.split(',')

vm.Script = class extends vm.Script {
  constructor(source, options) {
    const isRehearsed = rehearsed.includes(path.parse(options.filename).name)
    super(source, isRehearsed ? { filename: options.filename } : options)
    if (isRehearsed) process.on('exit', () => saveBytecode(options.filename, this.createCachedData()))
  }
}
