import { join } from "node:path";
import { pathIn } from "./case-files.ts";
import { oncePerName } from "../remember.ts";
import { oncePer } from "../source-file.ts";
import type { FoamDocument } from "./document.ts";
import type { FoamCase } from "./foam-case.ts";
import { nameOf } from "./read-value.ts";

export type Rank = "scalar" | "vector" | "sphericalTensor" | "symmTensor" | "tensor";

export const componentCount: Readonly<Record<Rank, number>> = {
  scalar: 1,
  vector: 3,
  sphericalTensor: 1,
  symmTensor: 6,
  tensor: 9,
};

export interface FieldClass {
  readonly location: "vol" | "surface" | "point" | "area" | "edge";
  readonly rank: Rank;
  /** `volScalarField::Internal` and the like, which have no boundary. */
  readonly internalOnly: boolean;
}

export interface FieldFile extends FieldClass {
  /** Without `.gz` or `.orig`. */
  readonly name: string;
  readonly className: string;
  /** From the case's root, for `FoamCase.document`. */
  readonly path: string;
}

export function parseFieldClass(className: string | undefined): FieldClass | undefined {
  const match =
    /^(vol|surface|point|area|edge)(Scalar|Vector|SphericalTensor|SymmTensor|Tensor)Field(::Internal)?$/.exec(
      className ?? "",
    );
  if (!match) return undefined;
  const rank = match[2]!.replace(/^./, (letter) => letter.toLowerCase()) as Rank;
  return { location: match[1] as FieldClass["location"], rank, internalOnly: match[3] !== undefined };
}

export const fieldClassOf = oncePer(({ header }: FoamDocument): FieldClass | undefined =>
  parseFieldClass(nameOf(header?.get("class"))),
);

function findFieldFiles(foamCase: FoamCase, region: string): FieldFile[] {
  const time = foamCase.initialFolder;
  if (time === undefined) return [];
  const { files, root } = foamCase;
  const fields = new Map<string, FieldFile>();
  for (const fileName of files.list(join(root, time, region))) {
    const name = fileName.replace(/(?:\.orig)?(?:\.gz)?$/, "");
    const head = files.head(join(root, time, region, fileName));
    const className = /\bFoamFile\s*\{[^}]*?\bclass\s+"?([\w:]+)/.exec(head)?.[1];
    const fieldClass = parseFieldClass(className);
    if (!fieldClass || fields.has(name)) continue;
    const path = pathIn(time, region, name);
    fields.set(name, { name, className: className!, path, ...fieldClass });
  }
  return [...fields.values()];
}

const fieldsByRegion = oncePerName(findFieldFiles);

/** The initial fields of a region, known from the head of each file alone. */
export function fieldFiles(foamCase: FoamCase, region = ""): readonly FieldFile[] {
  return fieldsByRegion(foamCase, region);
}
