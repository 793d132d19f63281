autocmd BufRead,BufNewFile *.fldc setfiletype fldc
