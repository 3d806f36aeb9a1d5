import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** A set of tests with a command of its own. */
function project(name, test) {
  return { extends: true, test: { name, ...test } };
}

export default defineConfig({
  resolve: {
    alias: {
      "denselex/runtime": fileURLToPath(new URL("src/runtime/index.ts", import.meta.url)),
    },
  },
  test: {
    // Only a guard against hangs: no test asserts on time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    globalSetup: ["scripts/ensure-unicode.js"],
    projects: [
      project("unit", {
        include: ["test/**/*.test.ts"],
        exclude: ["test/browser/**", "test/package/**"],
        // A process for each file would load every outside library again.
        isolate: false,
        setupFiles: ["test/fresh-modules.ts"],
      }),
      project("browser", { include: ["test/browser/**/*.test.ts"] }),
      project("package", {
        include: ["test/package/**/*.test.ts"],
        globalSetup: ["test/package/install.ts"],
        testTimeout: 600_000,
      }),
    ],
  },
});
