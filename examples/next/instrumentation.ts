/** Next.js calls this once as the server starts, and not in a build. */
export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === "nodejs") {
    const { exitIfInvalid } = await import("./exit-if-invalid");
    await exitIfInvalid();
  }
}
