import { getConfig } from "./load-config";

export async function exitIfInvalid(): Promise<void> {
  try {
    await getConfig();
  } catch (error) {
    console.error(String(error));
    process.exit(1);
  }
}
