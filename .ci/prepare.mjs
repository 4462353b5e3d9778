import { execSync } from "node:child_process";

// npm runs this when it installs from a git URL, and then packs the command's bundle. pnpm runs it after
// each of its own installs, where there is nothing to do.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  const steps = [
    "pnpm install --frozen-lockfile --config.confirmModulesPurge=false --filter keybook...",
    "pnpm --filter keybook... build",
  ];
  execSync(`npx --yes --package=pnpm@10.34.9 -c "${steps.join(" && ")}"`, { stdio: ["ignore", 2, 2] });
}
