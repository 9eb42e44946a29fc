import { ConfigError } from "@valiconf/core";
import { isRefusal, reasonOf } from "./connection.ts";

// These go by wording, as the client drops gRPC's status codes and a proxy may change them.
const NEVER_SENT =
  /^(No connection established|Name resolution failed|Channel closed before call started|Channel has been shut down)|client was already closed/;
const STALE_LOGIN = /invalid auth token|revision of auth store is old/;
const TOO_LARGE = /too large|too many operations|larger than max/;
const REFUSED =
  /database space exceeded|too many requests|etcdserver: (no leader|not capable|corrupt cluster|rpc not supported for learner)|raft proposal dropped/;
/** The statuses with which a server turns down a request as it stands. */
const REFUSING_STATUS =
  /^\d+ (INVALID_ARGUMENT|FAILED_PRECONDITION|PERMISSION_DENIED|UNAUTHENTICATED|UNIMPLEMENTED):/;

/** Whether a nested guard stopped the commit. */
export function isAborted(error: unknown): boolean {
  return reasonOf(error).includes("required revision is a future revision");
}

/** Says what a commit's failure means for the caller. Returns if a new connection may do better. */
export function throwUnlessRetriable(error: unknown): void {
  const reason = reasonOf(error);
  if (NEVER_SENT.test(reason) || STALE_LOGIN.test(reason)) return;
  if (TOO_LARGE.test(reason)) {
    const message = `Nothing was saved: ${reason} (see etcd's --max-request-bytes and --max-txn-ops)`;
    throw new ConfigError("too_large", message, error);
  }
  if (isRefusal(error) || REFUSED.test(reason) || REFUSING_STATUS.test((error as Error).message)) {
    throw new ConfigError("refused", `Nothing was saved, as etcd refused: ${reason}`, error);
  }
  const advice =
    "It may or may not have been applied, and was not sent again: reload and look before you retry";
  const message = `The outcome of the commit is unknown (${reason}). ${advice}`;
  throw new ConfigError("commit_unknown", message, error);
}
