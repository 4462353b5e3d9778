site_name: Jot
docs_dir: build/docs
