import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { builtCommand, onDisk, under } from "../support/disk.ts";
import { fixture, withEdit } from "../support/foam.ts";

const probe = `
vim.wait(120000, function() return #vim.diagnostic.get(0) > 0 end, 50)
vim.fn.search("maxCells")
local answers = vim.lsp.buf_request_sync(0, "textDocument/hover", vim.lsp.util.make_position_params(), 120000)
io.stdout:write(vim.fn.json_encode({ line = vim.diagnostic.get(0)[1].lnum, hover = answers[1].result.contents.value }))
`;

test("Neovim, set up as the docs say, gets diagnostics and hover", () => {
  const mesh = "constant/dynamicMeshDict";
  const tree = withEdit(fixture("cases/dropAmr"), mesh, "maxRefinement 1;", "maxRefinement deep;");
  const home = onDisk({
    ...under("my case", tree),
    "init.lua": /```lua\n([^]*?)```/.exec(readFileSync("docs/editors.md", "utf8"))![1]!,
    "probe.lua": probe,
    "bin/foamlens": `#!/bin/sh\nexec "${process.execPath}" "${builtCommand}" "$@"\n`,
  });
  chmodSync(join(home, "bin/foamlens"), 0o755);
  const args = ["--headless", "-n", "-u", "init.lua", `my case/${mesh}`, "+luafile probe.lua", "+qall!"];
  const env = { HOME: home, PATH: join(home, "bin") + delimiter + process.env.PATH };
  const output = execFileSync("nvim", args, { cwd: home, env, encoding: "utf8", timeout: 300_000 });
  expect(JSON.parse(output)).toEqual({
    line: String(tree[mesh]).split("\n").indexOf("maxRefinement deep;"),
    hover: expect.stringContaining("maxCells"),
  });
});
