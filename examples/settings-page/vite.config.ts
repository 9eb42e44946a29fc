import { defineConfig } from "vite";

export default defineConfig({
  // A missing settings file should be a 404, not a copy of the page.
  appType: "mpa",
  preview: {
    host: "127.0.0.1",
    headers: { "content-security-policy": "default-src 'self'" },
  },
});
