import { afterAll, expect, test, vi } from "vitest";

// The modules that handle paths, loaded afresh as they would be on Windows.
vi.resetModules();
vi.doMock("node:path", async () => (await vi.importActual<typeof import("node:path")>("node:path")).win32);
const { pathOf } = await import("../../server/src/lsp/uris.ts");
const { ancestorsOf, isWithin, portablePath } = await import("../../server/src/case/paths.ts");

afterAll(() => {
  vi.doUnmock("node:path");
  vi.resetModules();
});

test.each([
  ["file:///c%3A/My%20Cases/caf%C3%A9/0/U", "c:\\My Cases\\café\\0\\U"],
  ["file:///C:/My Cases/café/0/U", "c:\\My Cases\\café\\0\\U"],
  ["file://cluster/home/case/0/U", "\\\\cluster\\home\\case\\0\\U"],
])("%s is the path %s", (uri, path) => expect(pathOf(uri)).toBe(path));

test("paths on drives", () => {
  expect([...ancestorsOf("c:\\a\\b")]).toEqual(["c:\\a", "c:\\"]);
  expect(["C:\\A\\b", "c:\\ab", "d:\\a\\b"].map((path) => isWithin("c:\\a", path))).toEqual([
    true,
    false,
    false,
  ]);
  expect(portablePath("c:\\a", "c:\\a\\0\\U")).toBe("0/U");
});
