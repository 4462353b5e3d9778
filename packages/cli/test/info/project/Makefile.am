info_TEXINFOS = greet.texi
