-- Edits a project in Neovim, with the set-up that the manual gives, and writes what happened to result.json.
local result = {}

local function await(what, condition)
  assert(vim.wait(60000, condition, 20), 'Neovim waited in vain for ' .. what)
end

local function ask(method, line, character, more)
  local params = vim.tbl_extend('force', {
    textDocument = vim.lsp.util.make_text_document_params(),
    position = { line = line, character = character },
  }, more or {})
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 60000))
  return answer.result
end

local function text_of(file)
  return table.concat(vim.api.nvim_buf_get_lines(vim.fn.bufnr(file), 0, -1, false), '\n')
end

local function edit()
  vim.cmd('set hidden | filetype on')
  dofile('set-up.lua')
  vim.cmd('edit types/a.xml')
  await('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  local problem = vim.diagnostic.get(0)[1]
  result.underlined = vim.fn.getline(problem.lnum + 1):sub(problem.col + 1, problem.end_col)

  local line = { start = { line = 1, character = 0 }, ['end'] = { line = 2, character = 0 } }
  local fix = ask('codeAction', 1, 0, { range = line, context = { diagnostics = {} } })[1]
  vim.lsp.util.apply_workspace_edit(fix.edit, 'utf-16')
  await('the fix', function() return #vim.diagnostic.get(0) == 0 end)

  vim.fn.append(2, '  <inter')
  result.offered = vim.tbl_map(function(item) return item.label end, ask('completion', 2, 8).items)
  vim.cmd('3delete')

  vim.fn.search('Config')
  local cursor = vim.lsp.util.make_position_params(0, 'utf-16').position
  result.hover = ask('hover', cursor.line, cursor.character).contents.value
  vim.lsp.buf.rename('Settings')
  await('the rename', function() return text_of('types/a.xml'):find('Settings') ~= nil end)
  -- Neovim sends the edit of the other buffer only after a pause, and until then the new name has no definition.
  await('the renamed type', function() return next(ask('definition', cursor.line, cursor.character) or {}) ~= nil end)
  vim.lsp.buf.definition()
  await('the definition', function() return vim.fn.expand('%:t') == 'config.xml' end)
  result.wordAtDefinition = vim.fn.expand('<cword>')
  vim.cmd('wall')
end

local ok, failure = pcall(edit)
result.failure = not ok and failure or nil
vim.fn.writefile({ vim.fn.json_encode(result) }, 'result.json')
vim.cmd('qall!')
