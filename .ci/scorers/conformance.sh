step "Conformance"
for cases in ../shared/conformance/cases/*.jsonl; do
  node ../shared/conformance/score.mjs --suite "$(basename "$cases" .jsonl)" -- node apps/conformance/answer.js
done
node ../shared/conformance/score.mjs --cases ../shared/conformance/from-use --suite layouts --at-least 98 -- node apps/conformance/answer.js
