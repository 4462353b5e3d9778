step "Respelling keeps the meaning"
node ../shared/conformance/score.mjs --cases ../shared/conformance/from-use --suite typed -- node apps/conformance/answer.js
