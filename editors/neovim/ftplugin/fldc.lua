vim.bo.commentstring = '// %s'
vim.bo.omnifunc = 'v:lua.vim.lsp.omnifunc'
require('fldc').attach(vim.api.nvim_get_current_buf())
