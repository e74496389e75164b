import { expect, test } from "vitest";
import { applyEdits } from "../../../grammar/span.ts";
import { SourceFile } from "../../../server/src/case/source-file.ts";
import { features } from "../../../server/src/ide/openfoam/features.ts";

const formatted = (text: string) => applyEdits(text, features.format!(new SourceFile("dict", text)));

test("lays a file out as the tutorials do", () => {
  const text = `FoamFile {version 2.0; class   dictionary ;}




a 1; aVeryLongKeyIndeed   2 ; // why
solvers{
// first
p{solver PCG;$q;}
\tempty {}
}
vertices (
( 0  0 0)
        (-1 10 0) // corner
  );
boundary
(
inlet {
type patch; }
wall { type wall; }
);
#include   "other"`;
  expect(formatted(text)).toBe(`FoamFile
{
    version     2.0;
    class       dictionary;
}


a               1;
aVeryLongKeyIndeed 2; // why
solvers
{
    // first
    p
    {
        solver          PCG;
        $q;
    }
    empty {}
}
vertices
(
    ( 0  0 0)
    (-1 10 0) // corner
);
boundary
(
    inlet
    {
        type            patch;
    }
    wall { type wall; }
);
#include   "other"
`);
});

test("keeps line ends, block comments, code and large lists", () => {
  const kept = [
    "  /* a\r\n      b */",
    "#{\r\n x  =  1;\r\n  #}",
    `\r\n30\r\n(\r\n${"1\r\n".repeat(30)})\r\n;`,
  ];
  const result = formatted(`s{\r\n${kept[0]}\r\ncode ${kept[1]};\r\nv nonuniform List<scalar>${kept[2]}}`);
  for (const part of kept) expect(result).toContain(part);
  expect(result).not.toMatch(/[^\r]\n/);
});

test("refuses a file with a syntax error", () => {
  expect(() => formatted("a 1\nb 2;")).toThrow("There is no ; after a");
});
