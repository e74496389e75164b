import { foamlens, measureInTurn, type Benchmark } from "./measure.ts";

const milliseconds = (seconds: number): string => `${Math.round(seconds * 1000)} ms`;

export const benchmark: Benchmark = () => {
  const inputs = {
    "a small case": "test-fixtures/cases/dropAmr",
    "an AMR-Wind input": "examples/wind-farm/site.inp",
  };
  return Object.entries(inputs).map(([name, path]) => {
    const commands = [
      [process.execPath, "-e", "0"],
      [...foamlens, "check", path],
    ];
    const [bare, own] = measureInTurn(commands, { runs: 21 }).map(({ wallSeconds }) => wallSeconds) as [
      number,
      number,
    ];
    return {
      work: `\`check\` of ${name}`,
      measured: `${milliseconds(own)}, ${(own / bare).toFixed(1)} times \`node -e 0\` (${milliseconds(bare)})`,
      target: "within 4 times",
      met: own <= 4 * bare,
    };
  });
};
