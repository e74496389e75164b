import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { asVector } from "../../../case/openfoam/read-value.ts";
import { marksWhere, type Marks } from "../engines/marks.ts";
import {
  startingCells,
  boxes,
  cylinder,
  halfSpace,
  outside,
  rotatedBox,
  sphere,
  type Region,
} from "../engines/regions.ts";
import type { AdaptiveMesh } from "../mesh/adaptive-mesh.ts";
import { plus, type Vector } from "../../../geometry/vectors.ts";
import { Keys, soundDocument, Unpredictable } from "./keys.ts";

/** The sets and zones that the mesh comes with, as marks on its cells. */
export type StoredCells = (kind: "set" | "zone", name: string) => Marks | undefined;

function boxCorners(keys: Keys): [Vector, Vector][] {
  const pair = (corners: readonly (Vector | undefined)[], key: string): [Vector, Vector] => {
    if (corners.length !== 2 || !corners[0] || !corners[1])
      throw keys.fault(key, "A box takes two corners, such as (0 0 0) (1 1 1).");
    return [corners[0], corners[1]];
  };
  if (keys.has("boxes")) {
    const corners = keys
      .items("boxes")
      .flatMap((item) => (item.kind === "list" && !asVector(item) ? item.items : item))
      .map(asVector);
    return corners.flatMap((_, at) => (at % 2 === 0 ? [pair(corners.slice(at, at + 2), "boxes")] : []));
  }
  if (keys.has("box") || !keys.has("min")) return [pair(keys.vectors("box"), "box")];
  const min = keys.vector("min");
  return [[min, keys.has("span") && !keys.has("max") ? plus(min, keys.vector("span")) : keys.vector("max")]];
}

function tube(keys: Keys, outer: readonly string[], inner: readonly string[]): Region {
  const ends = [
    keys.vector(keys.spelling("point1", "p1")),
    keys.vector(keys.spelling("point2", "p2")),
  ] as const;
  return cylinder(
    ends,
    [keys.number(outer[0]!), keys.number(outer.at(-1)!)],
    [keys.number(inner[0]!, 0), keys.number(inner.at(-1)!, 0)],
  );
}

const annulus = (keys: Keys): Region => tube(keys, [keys.spelling("outerRadius", "radius")], ["innerRadius"]);

/** By the name of the source without `ToCell`, which is also that of Foundation's zone generator. */
const shapes = new Map<string, (keys: Keys) => Region>([
  ["box", (keys) => boxes(boxCorners(keys))],
  [
    "sphere",
    (keys) =>
      sphere(
        keys.vector(keys.spelling("origin", "centre")),
        keys.number("radius"),
        keys.number("innerRadius", 0),
      ),
  ],
  ["cylinder", (keys) => tube(keys, ["radius"], ["innerRadius"])],
  ["cylinderAnnulus", annulus],
  ["annulus", annulus],
  ["truncatedCone", (keys) => tube(keys, ["radius1", "radius2"], ["innerRadius1", "innerRadius2"])],
  [
    "rotatedBox",
    (keys) => rotatedBox(keys.vector("origin"), [keys.vector("i"), keys.vector("j"), keys.vector("k")]),
  ],
  ["plane", (keys) => halfSpace(keys.vector("point"), keys.vector("normal"))],
]);

const combinations = new Map<string, (held: number, picked: number) => number>([
  ["new", (_, picked) => picked],
  ["add", (held, picked) => held | picked],
  ["subtract", (held, picked) => held & ~picked],
  ["delete", (held, picked) => held & ~picked],
  ["subset", (held, picked) => held & picked],
]);

/** Turns the case's ways of picking cells into regions: shapes, zones, and the sets that topoSet makes. */
export class CellSources {
  constructor(
    private readonly foamCase: FoamCase,
    private readonly mesh: AdaptiveMesh,
    private readonly stored: StoredCells,
  ) {}

  /** A topoSet source, such as `boxToCell`. Sets are taken as they stand before the action numbered `before`. */
  source(type: string, keys: Keys, before?: number): Region {
    const shape = shapes.get(type.replace(/ToCell$/, ""));
    if (shape) return shape(keys);
    if (type !== "cellToCell" && type !== "zoneToCell")
      throw new Unpredictable(`it cannot work out the cells of ${type}`);
    const kind = type === "cellToCell" ? "set" : "zone";
    const all = keys
      .names(keys.spelling(kind, `${kind}s`, "name"))
      .map((name) => this.named(kind, name, before));
    return startingCells(
      all.reduce((a, b) => a.map((mark, cell) => mark | b[cell]!), new Uint8Array(this.mesh.size)),
    );
  }

  /** One of Foundation's zone generators. Without a type, it names a zone of the mesh. */
  zone(name: string, keys: Keys): Region {
    const type = keys.name("type", "lookup");
    if (type === "lookup") return startingCells(this.named("zone", keys.name("name", name)));
    const isTurned = ["n1", "axis", "rotation"].some((key) => keys.has(key));
    const shape = isTurned || keys.has("zone") || keys.has("zones") ? undefined : shapes.get(type);
    if (!shape) throw new Unpredictable(`it cannot work out the cells of the ${type} zone ${name}`);
    return keys.oneOf("select", ["inside", "outside"], "inside") === "inside"
      ? shape(keys)
      : outside(shape(keys));
  }

  named(kind: "set" | "zone", name: string, before?: number): Marks {
    const marks = this.stored(kind, name) ?? this.#made(name, before) ?? this.#generated(name);
    if (!marks) throw new Unpredictable(`it finds no cell ${kind} ${name} in the mesh or in topoSetDict`);
    return marks;
  }

  #generated(name: string): Marks | undefined {
    const generators = soundDocument(this.foamCase, "system/createZonesDict")?.dictionary;
    const keys = generators && new Keys(generators).block(name);
    return keys && keys.name("type", "lookup") !== "lookup" ? this.zone(name, keys)(this.mesh) : undefined;
  }

  readonly #results = new Map<number, Marks>();

  #made(name: string, before = Infinity): Marks | undefined {
    const document = soundDocument(this.foamCase, "system/topoSetDict");
    const items = document ? new Keys(document.dictionary).items("actions", []) : [];
    let marks: Marks | undefined;
    items.forEach((item, at) => {
      const action = item.kind === "block" && at < before ? new Keys(item.dictionary) : undefined;
      if (action?.name("name", "") !== name || !action.name("type").startsWith("cell")) return;
      marks = this.#results.get(at) ?? this.#apply(action, marks ?? new Uint8Array(this.mesh.size), at);
      this.#results.set(at, marks);
    });
    return marks;
  }

  #apply(action: Keys, held: Marks, at: number): Marks {
    const verb = action.name("action");
    const combine = combinations.get(verb);
    if (!combine)
      return verb === "list" ? held : marksWhere(this.mesh, (cell) => verb === "invert" && held[cell] === 0);
    const type = action.name("source").replace(/^setToCellZone$/, "cellToCell");
    const picked = this.source(type, action.block("sourceInfo") ?? action, at)(this.mesh);
    return held.map((mark, cell) => combine(mark, picked[cell]!));
  }
}
