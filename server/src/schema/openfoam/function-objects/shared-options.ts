import {
  list,
  nameOfA,
  namesOnly,
  selector,
  oneOfNames,
  openBlock,
  optional,
  patternOfA,
  required,
  word,
} from "../builders.ts";
import { foundation } from "../../../case/openfoam/releases.ts";
import type { Option } from "../types.ts";

export const fields = (purpose: string): Option =>
  required("fields", list(patternOfA("field")), `The fields to ${purpose}.`);

export const fieldName = (key: string, doc: string): Option =>
  optional(key, nameOfA("field"), doc, { default: key });

export const patchList = list(patternOfA("patch"));

export const wallPatches = optional("patches", patchList, "The patches to evaluate.", {
  default: { described: "all walls" },
});

export const phase = optional("phase", word, "The phase whose fields are used.", { releases: foundation(9) });

export const interpolationScheme = optional(
  "interpolationScheme",
  selector(
    "interpolation scheme",
    namesOnly("cell cellPoint cellPointFace cellPatchConstrained cellPointWallModified pointMVC", {
      options: [],
    }),
  ),
  "How a value between cell centres is found: `cell` takes the cell's, `cellPoint` interpolates linearly.",
);

export const setFormat = required(
  "setFormat",
  oneOfNames("format", "raw csv vtk ensight gnuplot gltf xmgr jplot nastran abaqus none"),
  "The file format of the samples.",
  { suggested: "raw" },
);

export const surfaceFormat = optional(
  "surfaceFormat",
  oneOfNames("format", "vtk raw ensight foam boundaryData nastran starcd abaqus x3d stl stlb obj vtp none"),
  "The file format of the surfaces.",
  { suggested: "vtk" },
);

export const formatOptions = optional(
  "formatOptions",
  openBlock(),
  "Settings of each file format, under its name.",
);
