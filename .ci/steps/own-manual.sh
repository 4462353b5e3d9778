step "The keys of our own manual"
keybook check docs

# The check is silent about what it cannot judge, so also require that it judged nearly all.
keybook check docs --format json | node --eval '
  const { claims, diagnostics } = JSON.parse(fs.readFileSync(0, "utf8"));
  console.log(`Checked ${claims.checked} of ${claims.found} claims`);
  if (diagnostics.length > 0 || !(claims.checked >= 60 && claims.checked >= 0.9 * claims.found)) {
    console.error("Expected at least 60, nine in ten, and no warning. See `keybook check docs --list`.");
    process.exit(1);
  }
'
