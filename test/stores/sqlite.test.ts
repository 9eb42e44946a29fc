import { sqliteStore } from "@valiconf/sql";
import { newDatabase } from "../../packages/sql/test/sqlite-database.ts";
import { conformance } from "./conformance.ts";

conformance({
  name: "sqliteStore",
  can: { sync: true, watch: true, records: true },
  options: { interval: 10, secretKey: Buffer.alloc(32, 1).toString("base64") },
  create() {
    const { connect, operator, put } = newDatabase();
    return {
      open: (options) => sqliteStore(connect(), options),
      put,
      takeAway: () => operator.exec("ALTER TABLE valiconf RENAME TO aside"),
      bringBack: () => operator.exec("ALTER TABLE aside RENAME TO valiconf"),
    };
  },
});
