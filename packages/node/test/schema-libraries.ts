import { arktype } from "../../auto/test/kits/arktype.ts";
import { effect } from "../../auto/test/kits/effect.ts";
import { valibot } from "../../auto/test/kits/valibot.ts";
import { yup } from "../../auto/test/kits/yup.ts";
import { zod4 } from "../../auto/test/kits/zod.ts";

const library = (name, s) => ({ name, s, schemaOf: (fields) => s.standard(s.object(fields)) });

export const described = [
  library("Zod", zod4),
  library("Valibot", valibot),
  library("ArkType", arktype),
];

/** Effect and Yup have no adapter and no JSON Schema, so only their validators can be asked. */
export const libraries = [...described, library("Effect", effect), library("Yup", yup)];
