step "The keys of our own manual"
keybook check docs
