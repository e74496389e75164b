import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { codeCachePath, runProgram } from "../server/src/start/program-script.ts";

// Runs the program with this script's arguments, then stores all the code that V8 compiled for it.
const dist = resolve("dist");
const script = runProgram(dist);
process.once("beforeExit", () => writeFileSync(codeCachePath(dist), script.createCachedData()));
