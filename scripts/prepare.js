// npm runs this when it installs pivotkit from the Git repository, and cannot build a pnpm workspace itself.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** Settings of the outer install that must not reach the inner one. */
const OUTER_SETTING = /^npm_config_(global|prefix|location|force|omit|production|only|dry_run|user_agent)$/i;

if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_SETTING.test(name)));
  const pnpm = `npx --yes ${packageManager}`;
  const command = `${pnpm} install --frozen-lockfile --config.confirmModulesPurge=false && ${pnpm} build:command`;
  process.exitCode = spawnSync(command, { shell: true, stdio: "inherit", env }).status ?? 1;
}
