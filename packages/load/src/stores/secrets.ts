import { ConfigError } from "@valiconf/core";
import type { SavedChange } from "../loader/keeping.ts";
import { hasNewSecret } from "../saving/copied-secrets.ts";
import type { Store } from "../store.ts";

export function refuseNewSecret(store: Store, { secrets, before, after }: SavedChange): void {
  if (!store.refusesSecrets || !hasNewSecret(secrets, before.data, after.data)) return;
  const reason = `the change holds a secret, and ${store.refusesSecrets}`;
  throw new ConfigError(
    "not_storable",
    `Nothing was saved to ${store.location ?? store.name}: ${reason}`,
  );
}
