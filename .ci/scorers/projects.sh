step "The check on real projects"
node ../shared/projects/score.mjs packages/cli/bin/keybook.js
