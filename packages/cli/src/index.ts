#!/usr/bin/env node
import { main } from "./main.ts";

// An `argv()` source in the user's config must not take this command's flags for its own.
process.exitCode = await main(process.argv.splice(2));
