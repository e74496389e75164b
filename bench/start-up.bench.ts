import { foamlens, measure, type Benchmark } from "./measure.ts";

const milliseconds = (seconds: number): string => `${Math.round(seconds * 1000)} ms`;

export const benchmark: Benchmark = () => {
  const bare = measure([process.execPath, "-e", "0"], { runs: 21 }).wallSeconds;
  const inputs = {
    "a small case": "test-fixtures/cases/dropAmr",
    "an AMR-Wind input": "examples/wind-farm/site.inp",
  };
  return Object.entries(inputs).map(([name, path]) => {
    const own = measure([...foamlens, "check", path], { runs: 21 }).wallSeconds;
    return {
      work: `\`check\` of ${name}`,
      measured: `${milliseconds(own)}, ${(own / bare).toFixed(1)} times \`node -e 0\` (${milliseconds(bare)})`,
      target: "within 4 times",
      met: own <= 4 * bare,
    };
  });
};
