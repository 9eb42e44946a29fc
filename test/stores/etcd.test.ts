import { etcd } from "@valiconf/etcd";
import { afterAll } from "vitest";
import { testNeeding } from "../needs.ts";
import { HOW_TO_GET_ETCD, hasEtcd, startEtcd } from "../support/etcd-server.ts";
import { conformance } from "./conformance.ts";

let cluster;
let made = 0;
afterAll(() => cluster?.stop());

conformance({
  name: "etcd",
  can: { sync: false, watch: true, records: true },
  test: testNeeding("etcd", hasEtcd(), HOW_TO_GET_ETCD),
  async create() {
    cluster ??= await startEtcd();
    const [member] = cluster.members;
    const prefix = `/store-${made++}`;
    return {
      open: (options) => etcd({ hosts: cluster.hosts, prefix, ...options }),
      // No test takes a key away in this manner.
      async put(document) {
        for (const [key, value] of Object.entries(document)) {
          await member.ctl("put", `${prefix}/${key}`, JSON.stringify(value));
        }
      },
      takeAway: () => member.kill(),
      bringBack: () => member.start(),
    };
  },
});
