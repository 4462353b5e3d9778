step "The long tests"
npm run test:long
