import { InputError } from "../../../case/input-error.ts";
import type { Value } from "../../../case/openfoam/value.ts";
import type { Origin } from "../../../case/source-file.ts";
import { formatCount } from "../../figures.ts";

/** A list's numbers in order, with any counts inside it. */
export interface Numbers {
  readonly numbers: Float64Array;
  readonly origin: Origin;
  /** The count written before the list. */
  readonly declared: number | undefined;
}

function flatten(values: readonly Value[], into: number[]): number[] {
  for (const value of values) {
    if (value.kind === "number") into.push(value.value);
    else if (value.kind === "list") flatten(value.items, into);
    else if (value.kind === "bulk") for (const number of value.numbers.decode()) into.push(number);
    else throw new InputError("The dry run needs a number here.", value.origin);
  }
  return into;
}

/** The numbers of one value, such as `1` or `(0 0 1)`. */
export const numbersIn = (values: readonly Value[]): number[] => flatten(values, []);

function expanded(
  item: readonly number[],
  count: number | undefined,
  most: number,
  origin: Origin,
): Float64Array {
  if (count === undefined || !Number.isInteger(count) || count < 0 || count * item.length > most) {
    throw new InputError(
      `This list repeats its item more often than the mesh has use for (${formatCount(most)} numbers).`,
      origin,
    );
  }
  return new Float64Array(count * item.length).map((_, at) => item[at % item.length]!);
}

/** Each list among the values, in any of its forms. A list such as `8{0}` may expand to `most` numbers. */
export function listsIn(values: readonly Value[], most: number): Numbers[] {
  return values.flatMap((value, at): Numbers[] => {
    const before = values[at - 1];
    const declared = before?.kind === "number" ? before.value : undefined;
    const { origin } = value;
    if (value.kind === "bulk") return [{ numbers: value.numbers.decode(), origin, declared }];
    if (value.kind === "list")
      return [{ numbers: Float64Array.from(numbersIn(value.items)), origin, declared }];
    if (value.kind === "repeat")
      return [{ numbers: expanded(numbersIn(value.items), declared, most, origin), origin, declared }];
    return [];
  });
}

/** Throws unless the list holds so many items of `width` numbers, all finite. */
export function checkLength(
  { numbers, origin, declared }: Numbers,
  width: number,
  count: number,
  why: string,
): void {
  if (numbers.length !== count * width || (declared ?? count) !== count) {
    const held = numbers.length === count * width ? declared! : Math.floor(numbers.length / width);
    throw new InputError(
      `This list has ${formatCount(held)} items, but ${why} ${formatCount(count)}.`,
      origin,
    );
  }
  for (let at = 0; at < numbers.length; at++) {
    if (!Number.isFinite(numbers[at]))
      throw new InputError(`Item ${Math.floor(at / width)} of this list is not a finite number.`, origin);
  }
}

/** The list as indices of things of which there are `count`. */
export function indicesIn(
  { numbers, origin }: Pick<Numbers, "numbers" | "origin">,
  count: number,
  noun: string,
): Int32Array {
  const indices = new Int32Array(numbers);
  for (let at = 0; at < indices.length; at++) {
    if (indices[at] !== numbers[at] || indices[at]! < 0 || indices[at]! >= count) {
      throw new InputError(
        `This list holds ${numbers[at]}, where a ${noun} from 0 to ${count - 1} is due.`,
        origin,
      );
    }
  }
  return indices;
}
