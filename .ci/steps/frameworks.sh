step "The recipes for Vue and Svelte"
pnpm --filter @keybook/docs test:frameworks
