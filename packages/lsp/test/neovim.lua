-- Edits a model as a user would, with Neovim's own client, and prints what it saw as JSON.
local seen = {}

local function await(what, find)
  local found
  assert(vim.wait(60000, function()
    found = find()
    return found and true or false
  end, 20), 'timed out waiting for ' .. what)
  return found
end

local function diagnostic(buffer, code)
  return await(code, function()
    return vim.iter(vim.diagnostic.get(buffer)):find(function(own) return own.code == code end)
  end)
end

local function go_to(pattern)
  vim.cmd('normal! gg0')
  assert(vim.fn.search(pattern, 'c') > 0, pattern)
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), '\n') .. '\n'
end

local function fix(title)
  vim.lsp.buf.code_action({ apply = true, filter = function(action) return vim.startswith(action.title, title) end })
end

vim.cmd.edit('ask.efa.yaml')
local ask = vim.api.nvim_get_current_buf()
diagnostic(ask, 'unknown-name')

vim.cmd.edit('system.efa.yaml')
local system = vim.api.nvim_get_current_buf()
local typo = diagnostic(system, 'unknown-name')
seen.underlined = vim.api.nvim_buf_get_text(system, typo.lnum, typo.col, typo.end_lnum, typo.end_col, {})[1]
go_to('cod !=')
fix('Change to')
local link = diagnostic(ask, 'leak').user_data.lsp.relatedInformation[1].location
seen.link = { vim.fs.basename(vim.uri_to_fname(link.uri)), link.range.start.line + 1 }

go_to('code !=')
vim.lsp.buf.hover()
local window = await('hover', function() return vim.b[system].lsp_floating_preview end)
seen.hover = text_of(vim.api.nvim_win_get_buf(window))
vim.api.nvim_win_close(window, true)

local position = vim.lsp.util.make_position_params(0, 'utf-16')
seen.completion = vim.lsp.buf_request_sync(system, 'textDocument/completion', position, 60000)[1].result[1].label

vim.lsp.buf.definition()
await('definition', function() return vim.fn.line('.') == 1 end)
seen.definition = vim.fn.expand('<cword>')

vim.lsp.buf.rename('status')
await('rename', function() return text_of(ask):find('status') end)

vim.api.nvim_set_current_buf(ask)
await('a leak of the new name', function() return diagnostic(ask, 'leak').message:find('status') end)
go_to('property')
fix('Repair: hide reply.status')
seen.verdict = diagnostic(ask, 'opaque').message
seen.texts = { text_of(system), text_of(ask) }
io.stdout:write(vim.json.encode(seen))
