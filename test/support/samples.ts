import { foamFile } from "./foam.ts";

/** A dictionary with one error, on line 2, that has no fix. */
export const faulty = foamFile("size $nowhere;");

/** An input whose ring is open and clockwise: two safe fixes. */
export const openRing = `amr.max_level = 1
tagging.labels = p
tagging.p.type = TerrainRefinement
tagging.p.level = 0
tagging.p.vertical_distance = 50
tagging.p.poly_exterior = 0 0  0 9  9 9  9 0
tagging.p.poly_num_holes = 0
`;

/** The same after both fixes. */
export const closedRing = openRing.replace("0 0  0 9  9 9  9 0", "0 0  9 0  9 9  0 9  0 0");
