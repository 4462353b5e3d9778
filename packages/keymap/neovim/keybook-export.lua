-- Writes Neovim's mappings as a Keybook keymap file. Needs Neovim 0.7 or later.
-- SPDX-License-Identifier: MIT
--
--   nvim --headless --clean --cmd 'set rtp+=.' -c 'lua require("my-plugin").setup()' \
--        -S keybook-export.lua -c 'KeybookExport keys.json' -c 'qall!'

local MODES = {
  { letter = "n", name = "normal" },
  { letter = "x", name = "visual" },
  { letter = "s", name = "select" },
  { letter = "o", name = "operator" },
  { letter = "i", name = "insert" },
  { letter = "c", name = "command" },
  { letter = "t", name = "terminal" },
}

local MODIFIERS = { C = "C-", M = "M-", A = "M-", S = "S-", D = "s-", T = "A-" }

-- The names that a keymap file does not share with Vim.
local NAMES = {
  cr = "<return>", nl = "LFD", nul = "NUL", space = "SPC", lt = "<", bar = "|", bslash = "\\",
  kplus = "<kp-add>", kminus = "<kp-subtract>", kpoint = "<kp-decimal>",
  leftmouse = "<mouse-1>", middlemouse = "<mouse-2>", rightmouse = "<mouse-3>",
  ["2-leftmouse"] = "<double-mouse-1>", ["3-leftmouse"] = "<triple-mouse-1>",
  scrollwheelup = "<wheel-up>", scrollwheeldown = "<wheel-down>",
  scrollwheelleft = "<wheel-left>", scrollwheelright = "<wheel-right>",
}

local CHARACTER = "[^\128-\191][\128-\191]*"

-- What stands between angle brackets, such as C-W, as a key in Emacs notation.
local function bracketed_key(text)
  local prefix = ""
  while text:match("^%a%-.") and MODIFIERS[text:sub(1, 1):upper()] do
    prefix, text = prefix .. MODIFIERS[text:sub(1, 1):upper()], text:sub(3)
  end
  local name = text:lower()
  if text:match("^" .. CHARACTER .. "$") then
    return prefix .. (prefix:find("C%-") and name:gsub("^[im%[]$", "<%0>") or text)
  end
  return prefix .. (NAMES[name] or "<" .. name:gsub("^k(.)", "kp-%1") .. ">")
end

local function keys_of(lhs)
  local keys = {}
  while lhs ~= "" do
    local inner = lhs:match("^<(%a%-[%a%-]*>)>") or lhs:match("^<(%w[^<>]*)>")
    local written = inner and "<" .. inner .. ">" or lhs:match("^" .. CHARACTER) or lhs:sub(1, 1)
    table.insert(keys, inner and bracketed_key(inner) or (written == " " and "SPC" or written))
    lhs = lhs:sub(#written + 1)
  end
  return table.concat(keys, " ")
end

local function starts_with(keys, prefix)
  return vim.startswith(keys .. " ", prefix .. " ")
end

-- A mapping's command is the Ex command that it runs, else what it types, else its description.
local function command_of(mapping)
  if mapping.callback then
    return mapping.desc or "Lua function"
  end
  local rhs = mapping.rhs or ""
  local ex = rhs:match("^<[Cc][Mm][Dd]>(.+)<[Cc][Rr]>$") or rhs:match("^:(.+)<[Cc][Rr]>$")
  if ex then
    return ":" .. ex:gsub("^<[Cc]%-[Uu]>", "")
  end
  return rhs ~= "" and rhs:lower() ~= "<nop>" and rhs or nil
end

-- Both `gc` and `gcc` may be mapped, where a keymap has one binding for a key. The second goes to a further map.
local function bind(maps, home, keys, binding)
  for count = 0, math.huge do
    local name = count == 0 and home or ("%s (also %s%s)"):format(home, binding.command, count > 1 and " " .. count or "")
    maps[name] = maps[name] or {}
    local is_free = true
    for other in pairs(maps[name]) do
      is_free = is_free and not starts_with(keys, other) and not starts_with(other, keys)
    end
    if is_free then
      maps[name][keys] = binding
      return
    end
  end
end

-- Manuals write <leader> or the key that it stands for, so a map has the first, and the second as an alias.
local function leaders()
  local function keys(value)
    return keys_of(value and value ~= "" and value or "\\")
  end
  return {
    { name = "<leader>", keys = keys(vim.g.mapleader) },
    { name = "<localleader>", keys = keys(vim.g.maplocalleader) },
  }
end

local function with_leader(keys)
  for _, leader in ipairs(leaders()) do
    if starts_with(keys, leader.keys) then
      return leader.name .. keys:sub(#leader.keys + 1)
    end
  end
  return keys
end

local function add_aliases(name, bindings)
  for _, leader in ipairs(leaders()) do
    local target = with_leader(leader.keys)
    local is_used = #vim.tbl_filter(function(keys) return starts_with(keys, target) end, vim.tbl_keys(bindings)) > 0
    if is_used then
      bindings[target == leader.name and leader.keys or leader.name] = { alias = { keymap = name, keys = target } }
    end
  end
end

local function collect()
  local maps, commands = { normal = {} }, {}
  local function add(home, mappings)
    table.sort(mappings, function(first, second) return first.lhs < second.lhs end)
    for _, mapping in ipairs(mappings) do
      local is_internal = mapping.lhs:match("^<Plug>") or mapping.lhs:match("^<SNR>")
      local command = is_internal and mapping.lhs or command_of(mapping)
      if command and not (commands[command] or {}).title then
        commands[command] = { title = mapping.desc }
      end
      if command and not is_internal then
        bind(maps, home, with_leader(keys_of(mapping.lhs)), { command = command, label = mapping.desc })
      end
    end
  end
  for _, mode in ipairs(MODES) do
    add(mode.name, vim.api.nvim_get_keymap(mode.letter))
    add(mode.name .. " (buffer)", vim.api.nvim_buf_get_keymap(0, mode.letter))
  end
  for name, bindings in pairs(maps) do
    add_aliases(name, bindings)
  end
  return maps, commands
end

-- JSON with its names in order, so that the same mappings give the same file. Aliases follow what they stand for.
local function encode(value, indent)
  if type(value) ~= "table" then
    return vim.fn.json_encode(value)
  end
  local names = vim.tbl_keys(value)
  local function rank(name)
    return (type(value[name]) == "table" and value[name].alias and "1" or "0") .. name
  end
  table.sort(names, function(first, second) return rank(first) < rank(second) end)
  local lines = vim.tbl_map(function(name)
    return ("\n%s  %s: %s"):format(indent, encode(name), encode(value[name], indent .. "  "))
  end, names)
  return #lines == 0 and "{}" or "{" .. table.concat(lines, ",") .. "\n" .. indent .. "}"
end

local TEMPLATE = [[
{
  "version": 1,
  "notation": "vim",
  "partial": true,
  "active": [],
  "keymaps": %s,
  "commands": %s
}
]]

local function export(path)
  local maps, commands = collect()
  local keymaps = vim.tbl_map(function(bindings) return { bindings = bindings } end, maps)
  local text = TEMPLATE:format(encode(keymaps, "  "), encode(commands, "  "))
  local file = assert(io.open(path, "w"))
  assert(file:write(text))
  assert(file:close())
end

vim.api.nvim_create_user_command("KeybookExport", function(call)
  local ok, message = pcall(export, call.args)
  if not ok then
    vim.api.nvim_err_writeln("KeybookExport: " .. tostring(message))
    -- With no user to read the message, the exit code must tell.
    if #vim.api.nvim_list_uis() == 0 then
      vim.cmd("cquit")
    end
  end
end, { nargs = 1, complete = "file", desc = "Write the mappings as a Keybook keymap file" })
