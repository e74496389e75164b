import { createProgram, run } from "./cli/program.ts";

void run(createProgram(async () => (await import("./lsp/server.ts")).serve()));
