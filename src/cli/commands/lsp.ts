// `typtych lsp` is a bundle of its own, so that the other commands carry none of the server.
import { serve } from '../../lsp/server.js'

serve(process.stdin, process.stdout)
