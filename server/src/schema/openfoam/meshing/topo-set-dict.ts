import { esi } from "../../../case/openfoam/releases.ts";
import {
  choice,
  enumeration,
  list,
  oneOf,
  openBlock,
  optional,
  required,
  selector,
  sequence,
  word,
} from "../builders.ts";
import { absent, allOf, is } from "../conditions.ts";
import type { FileSchema } from "../types.ts";
import { setSources } from "./set-sources.ts";

const setType = enumeration({
  cellSet: "A set of cells, which only utilities see.",
  faceSet: "A set of faces, which only utilities see.",
  pointSet: "A set of points, which only utilities see.",
  cellZoneSet: "A cell zone, stored with the mesh.",
  faceZoneSet: "A face zone, stored with the mesh.",
  pointZoneSet: "A point zone, stored with the mesh.",
});

const verb = enumeration(
  {
    new: "Makes the set from the source.",
    add: "Adds the source's selection.",
    delete: "Takes the source's selection away.",
    subset: "Keeps only what the source selects too.",
    invert: "Selects all that was not selected.",
    clear: "Empties the set.",
    remove: "Deletes the set.",
    list: "Prints the set.",
  },
  choice("subtract", "Takes the source's selection away.", undefined, { releases: esi() }),
  choice("ignore", "Does nothing.", undefined, { releases: esi(2006) }),
);

const hasSource = is("action", "new", "add", "delete", "subtract", "subset");

const action = openBlock([
  required("name", word, "The set or zone to work on."),
  required("type", setType, "What it holds."),
  required("action", verb, "What to do with it."),
  required("source", selector("source of cells, faces or points", setSources), "What selects the elements.", {
    readWhen: allOf(hasSource, absent("sourceInfo")),
  }),
  optional("sourceInfo", openBlock(), "The source's keys, where they do not stand beside `source`."),
]);

export const topoSetDict: FileSchema = {
  name: "topoSetDict",
  root: openBlock([
    required(
      "actions",
      oneOf(list(oneOf(action, sequence(word, action))), openBlock()),
      "The steps, in order.",
    ),
  ]),
  appliesTo: ({ name, dictionary }) =>
    name === "topoSetDict" || (/topoSet/i.test(name) && !!dictionary.literal("actions")),
};
