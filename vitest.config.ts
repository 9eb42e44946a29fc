import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import projects from "./vitest.workspace.ts";

export default defineConfig({
  test: {
    projects,
    // Many tests wait for a server, a timer or a child process, and leave their core idle.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    reporters: ["minimal"],
  },
});
