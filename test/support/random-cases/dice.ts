import { createHash } from "node:crypto";

/** Random choices that follow from a seed alone, on any machine. */
export class Dice {
  #draws = 0;

  constructor(private readonly seed: number) {}

  real(from = 0, to = 1): number {
    const share =
      createHash("sha1").update(`${this.seed} ${this.#draws++}`).digest().readUInt32BE() / 2 ** 32;
    return from + share * (to - from);
  }

  /** Both ends included. */
  whole(from: number, to: number): number {
    return Math.floor(this.real(from, to + 1));
  }

  chance(share: number): boolean {
    return this.real() < share;
  }

  pick<T>(...choices: T[]): T {
    return choices[this.whole(0, choices.length - 1)]!;
  }

  maybe<T>(share: number, value: T): T | undefined {
    return this.chance(share) ? value : undefined;
  }
}
