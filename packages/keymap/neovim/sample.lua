vim.g.mapleader = " "
local map = vim.keymap.set
map("n", "<Space>", "<Nop>")
map("n", "<leader>ff", "<Cmd>Find files<CR>", { desc = 'Find "files"' })
map({ "n", "x" }, "gc", "<Plug>(comment)")
map("n", "gcc", function() end, { desc = "Comment the line" })
map("n", "<Plug>(comment)", function() end, { desc = "Comment" })
map("n", "<Plug>(spare)", function() end)
map("n", "<C-w>V", ":<C-u>vsplit<CR>")
map("i", "<C-i>", "indent")
map("i", "<Tab>", "complete")
map("n", "q", "<Cmd>close<CR>", { buffer = true })
for _, lhs in ipairs({
  "<A-x>", "<M-X>", "<C-S-p>", "<D-s>", "<S-Tab>", "<CR>", "<BS>", "<Del>", "<Esc>", "<F5>", "<PageUp>", "<C-Space>",
  "<lt><lt>", "<Bar>", "<M-lt>", "<M->>", "<C-->", "<kPlus>", "<k5>", "<2-LeftMouse>", "é", "]<Space>", "<localleader>r",
}) do
  map("o", lhs, "<Cmd>echo " .. lhs:gsub("[<|]", "") .. "<CR>", { desc = lhs })
end
