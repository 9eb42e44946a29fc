// Each step is an example that also runs alone. They are awaited so that they print in order.
console.log("\nOne app, three schema libraries. ✓ is a write accepted, ✗ a write refused.");
await import("./one-app/main.ts");
await import("./bad-config/main.ts");

console.log("\nFor hot reload: npx tsx examples/server/main.ts. More to run: examples/README.md\n");
