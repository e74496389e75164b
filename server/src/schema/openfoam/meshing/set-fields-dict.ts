import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  choice,
  enumeration,
  list,
  nameOfA,
  namesOnly,
  oneOf,
  onlyIn,
  openBlock,
  optional,
  required,
  scalar,
  selector,
  sequence,
  symmTensor,
  tensor,
  tuple,
  userNamed,
  vector,
} from "../builders.ts";
import { inReleases } from "../conditions.ts";
import type { ChoiceType, FileSchema, ValueType } from "../types.ts";
import { boxKeys, cylinderKeys, setSources, sphereKeys } from "./set-sources.ts";

const ranks = ["Scalar", "Vector", "SphericalTensor", "SymmTensor", "Tensor"];

const valueKind: ChoiceType = {
  kind: "choice",
  choices: ranks.flatMap((rank) => [
    { name: `vol${rank}FieldValue`, doc: `Sets a \`vol${rank}Field\`: its name and the value follow.` },
    { name: `area${rank}FieldValue`, doc: `Sets a field of a surface mesh.`, releases: esi(2206) },
  ]),
};

/** Which rank fits is a matter of the word before it, and of the field's file. */
const anyValue: ValueType = oneOf(scalar, vector, symmTensor, tensor, tuple(scalar));
const fieldValues = list(sequence(valueKind, nameOfA("field"), anyValue));
const fieldValuesDoc = "Each is a kind, a field and a value, as in `volScalarFieldValue alpha.water 1`.";

const region = sequence(
  selector("source of cells or faces", setSources),
  openBlock([required("fieldValues", fieldValues, `What to set here. ${fieldValuesDoc}`)]),
);

const values = block([userNamed("<field>", anything, "The value of this field.", { refersTo: "field" })]);

const zoneGenerator = selector("zone generator", [
  choice("box", "Within a box.", boxKeys, { open: true }),
  choice("sphere", "Within a sphere.", sphereKeys, { open: true }),
  choice("cylinder", "Within a cylinder.", cylinderKeys, { open: true }),
  ...namesOnly(`annulus hemisphere truncatedCone insideSurface containsPoints surface plane patch normal face point
    flip orient union intersection difference invert set lookup periodic clear remove write`),
  ...onlyIn(foundation(14), namesOnly("cell coded patchCells nearPatchCells print")),
]);

const zone = openBlock([
  optional("type", zoneGenerator, "The zone's shape. Without it, the mesh's zone of this name is used."),
  optional(
    "zoneType",
    enumeration({ cell: "Sets cells.", face: "Sets boundary faces.", point: "Selects points." }),
    "What the zone holds.",
  ),
  required("values", values, "What to set in the zone."),
]);

const listForm = { ...esi(), ...foundation(0, 13) };

export const setFieldsDict: FileSchema = {
  name: "setFieldsDict",
  root: openBlock([
    optional("defaultFieldValues", fieldValues, `Set in every cell first. ${fieldValuesDoc}`, {
      releases: listForm,
      instead: "Write `defaultValues { name value; }`.",
    }),
    optional(
      "regions",
      list(region),
      "Shapes with the values to set in them. A later one overrides an earlier one.",
      {
        required: inReleases({ ...esi(), ...foundation(0, 12) }),
        releases: listForm,
        instead: "Write `zones { name { type box; ... values { ... } } }`.",
      },
    ),
    optional("defaultValues", values, "Set in every cell first.", {
      releases: foundation(13),
      instead: "Write `defaultFieldValues (volScalarFieldValue name value)`.",
    }),
    optional(
      "zones",
      block([userNamed("<zone>", zone, "One zone and its values.")]),
      "Zones with the values to set in them. A later one overrides an earlier one.",
      {
        releases: foundation(13),
        instead: "Write `regions ( boxToCell { ... } )`.",
      },
    ),
    optional(
      "extrapolatePatches",
      openBlock(),
      "For each patch, the fields whose values on it are copied from the cells.",
      {
        releases: foundation(13),
      },
    ),
  ]),
};
