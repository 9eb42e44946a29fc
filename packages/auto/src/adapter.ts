import { arktypeAdapter } from "@valiconf/arktype";
import type { Adapter } from "@valiconf/core";
import { valibotAdapter } from "@valiconf/valibot";
import { zodAdapter } from "@valiconf/zod";

/** Each adapter answers only for its own `~standard.vendor`. */
export const autoAdapter: Adapter = (schema) =>
  zodAdapter(schema) ?? valibotAdapter(schema) ?? arktypeAdapter(schema);
