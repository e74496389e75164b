#!/usr/bin/env node
import { existsSync } from "node:fs";
import { codeCachePath, runProgram } from "./program-script.ts";

// Compiling would be a third of the time that a small case takes, so the build keeps V8's compiled code.
const cache = codeCachePath(__dirname);
runProgram(__dirname, existsSync(cache) ? cache : undefined);
