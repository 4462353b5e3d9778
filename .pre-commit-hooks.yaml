- id: keybook-check
  name: Check the keys in the docs
  description: Finds stale keyboard shortcuts, and those that this commit moves
  entry: keybook check --since HEAD
  language: node
  # A change to the keymap can make any page stale, so all are checked.
  pass_filenames: false
  always_run: true
