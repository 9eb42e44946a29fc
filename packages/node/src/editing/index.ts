// The door for the `valiconf` command. It is built into the command, and is no entry of the package.

export { decodeFile, encodeLike } from "../files/encoding.ts";
export { realPath } from "../files/read.ts";
export type { PreviewContext } from "../files/tracker.ts";
export { type Assignment, parseDotenv } from "../formats/dotenv.ts";
export { formatOf, sniff } from "../formats/format.ts";
export { lineEnd, type Spot } from "../formats/outline.ts";
export { isTable } from "../formats/toml.ts";
export { checkLoadOptions } from "../options.ts";
export { isEncrypted } from "../secrets/dotenvx.ts";
export { envOptionsFor } from "../sources/app-name.ts";
export { lock } from "../store/lock.ts";
export { writeFile } from "../store/write-file.ts";
export { type DataText, dataText, type Move, moveKeys, removeKeys, withData } from "./move-key.ts";
export { outlineOf } from "./outline-of.ts";
