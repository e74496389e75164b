const flagsByWork = {
  // The rules are wide and flat, so inlining costs the optimiser more than it saves. What they allocate
  // outlives a minor collection but not its case, and so is best left in the young heap.
  checks: [
    "--no-turbo-inlining",
    "--no-turbo-inline-array-builtins",
    "--no-turbo-loop-peeling",
    "--no-allocation-site-pretenuring",
  ],
  // Each loop runs only a few times, so the time to compile it counts as much as its speed.
  meshing: [
    "--turbo-inlining",
    "--turbo-inline-array-builtins",
    "--no-turbo-loop-peeling",
    "--max-inlined-bytecode-size=120",
    "--no-concurrent-osr",
    "--interrupt-budget=30000",
  ],
};

/** It holds for all threads. Only for the V8 of Node 20, on which the flags were measured; another may not know them. */
export async function tuneV8For(work: keyof typeof flagsByWork): Promise<void> {
  if (!process.versions.v8.startsWith("11.")) return;
  const { setFlagsFromString } = await import("node:v8");
  for (const flag of flagsByWork[work]) setFlagsFromString(flag);
}
