import { execSync } from "node:child_process";

/** Global set-up of the tests that run what the build makes. SIMPLEX_SKIP_BUILD=1 uses dist/ as it is. */
export function setup() {
  if (process.env.SIMPLEX_SKIP_BUILD) return;
  // Vitest sets NODE_ENV to "test", but the tests must see the build that users get.
  execSync("npm run build", { stdio: "inherit", env: { ...process.env, NODE_ENV: "production" } });
}
