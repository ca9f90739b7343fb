-- Edits site.rnm with the settings in setup.lua, and prints what the language server said.

local patience = 120000 -- milliseconds
local exit_code

local function say(...)
  io.stdout:write(string.format(...), "\n")
end

local function ask(method, column)
  local parameters = {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    position = { line = 2, character = column },
    options = { tabSize = 2, insertSpaces = true },
  }
  local _, reply = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, parameters, patience))
  return reply.result
end

local function wait_for(condition)
  assert(vim.wait(patience, condition, 20), "timed out")
end

local function edit()
  -- Debian 12 has Neovim 0.7, which starts a client in two steps.
  local start = vim.lsp.start
    or function(settings)
      vim.lsp.buf_attach_client(0, vim.lsp.start_client(settings))
    end
  vim.lsp.start = function(settings)
    settings.on_exit = function(code)
      exit_code = code
    end
    start(settings)
  end
  dofile("setup.lua")
  vim.cmd("edit site.rnm")
  if vim.fn.has("nvim-0.8") == 0 then
    vim.bo.filetype = "rnm"
  end

  wait_for(function()
    return #vim.diagnostic.get(0) > 0
  end)
  for _, problem in ipairs(vim.diagnostic.get(0)) do
    if problem.code == "RN2001" then
      say("problem %s at %d:%d", problem.code, problem.lnum, problem.col)
    end
  end

  local labels = vim.tbl_map(function(offer)
    return offer.label
  end, ask("completion", 31))
  say("offers height: %s", vim.tbl_contains(labels, "height"))

  vim.api.nvim_buf_set_text(0, 2, 30, 2, 36, { "height" })
  wait_for(function()
    return #vim.diagnostic.get(0) == 0
  end)
  say("hover names feet: %s", ask("hover", 32).contents.value:find("ft") ~= nil)

  local place = ask("definition", 18)
  say("defined in %s at %d", place.uri:match("[^/]*$"), place.range.start.line)
  say("outline %s", ask("documentSymbol", 0)[2].name)
  vim.lsp.util.apply_text_edits(ask("formatting", 0), vim.api.nvim_get_current_buf(), "utf-16")
  say("formatted %s", vim.fn.getline(3))

  vim.lsp.stop_client((vim.lsp.get_clients or vim.lsp.get_active_clients)())
  wait_for(function()
    return exit_code ~= nil
  end)
  say("exit %d", exit_code)
end

local is_done, failure = pcall(edit)
if not is_done then
  say("failed: %s", failure)
end
vim.cmd("qall!")
