import { ConfigError } from "@valiconf/core";
import { FUTURE_REVISION, isRefusal, reasonOf, TOO_LARGE } from "./connection.ts";

// These go by wording, as the client drops gRPC's status codes and a proxy may change them.
const NEVER_SENT =
  /^(No connection established|Name resolution failed|Channel closed before call started|Channel has been shut down)|client was already closed/;
const STALE_LOGIN = /invalid auth token|revision of auth store is old/;
const REFUSED =
  /database space exceeded|too many requests|etcdserver: (no leader|not capable|corrupt cluster|rpc not supported for learner)|raft proposal dropped/;
/** The statuses with which a server turns down a request as it stands. */
const REFUSING_STATUS =
  /^\d+ (INVALID_ARGUMENT|FAILED_PRECONDITION|PERMISSION_DENIED|UNAUTHENTICATED|UNIMPLEMENTED):/;

/** Returns if the commit was not applied and may be tried again. Throws a `ConfigError` if etcd refused it. */
export function throwUnlessRetriable(error: unknown): void {
  const reason = reasonOf(error);
  // That is how a nested guard stops a commit.
  if (FUTURE_REVISION.test(reason)) return;
  if (NEVER_SENT.test(reason) || STALE_LOGIN.test(reason)) return;
  if (TOO_LARGE.test(reason)) {
    const message = `Nothing was saved: ${reason} (see etcd's --max-request-bytes and --max-txn-ops)`;
    throw new ConfigError("too_large", message, error);
  }
  if (isRefusal(error) || REFUSED.test(reason) || REFUSING_STATUS.test((error as Error).message)) {
    throw new ConfigError("refused", `Nothing was saved, as etcd refused: ${reason}`, error);
  }
  throw error;
}
