// Bundled under one NODE_ENV, and run under another.
import { directory, loadConfigSync } from "valiconf/node";
import { z } from "zod";

console.log(loadConfigSync({ stage: z.string() }, { sources: [directory()] }).stage.get());
