import type { Coordinates } from "../../geometry/ring.ts";
import { realAt } from "../amr-wind/real-literal.ts";
import { InputError } from "../input-error.ts";
import type { SourceFile } from "../source-file.ts";
import { isGeographicSystem, maxNesting, type Drawing } from "./drawing.ts";

const otherTypes =
  /^(?:(?:MULTI)?(?:POINT|LINESTRING|CURVE|SURFACE)|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|LINEARRING)$/;

/** Unlike GIS libraries, it takes open rings, and says where a fault lies. */
class WktReader {
  readonly drawing: Drawing = { polygons: [], passedOver: new Set(), isGeographic: false };
  readonly #token = /[(),;]|[^\s(),;]+|$/g;
  #word = "";
  #start = 0;

  constructor(private readonly file: SourceFile) {
    this.#advance();
  }

  #advance(): string {
    const passed = this.#word;
    const { 0: word, index } = this.#token.exec(this.file.text)!;
    [this.#word, this.#start] = [word.toUpperCase(), index];
    return passed;
  }

  #fail(wanted: string): never {
    const at = this.file.at({ start: this.#start, end: this.#start + this.#word.length });
    throw new InputError(
      this.#word ? `WKT needs ${wanted} here.` : `The WKT ends where ${wanted} is due.`,
      at,
    );
  }

  #accept(word: string): boolean {
    return this.#word === word && Boolean(this.#advance());
  }

  #list(readItem: () => void): void {
    if (this.#accept("EMPTY")) return;
    if (!this.#accept("(")) this.#fail('"("');
    do readItem();
    while (this.#accept(","));
    if (!this.#accept(")")) this.#fail('"," or ")"');
  }

  #number(): number | undefined {
    const value = realAt(this.#word, 0, this.#word.length);
    if (!Number.isFinite(value)) return undefined;
    this.#advance();
    return value;
  }

  #ring(): Coordinates {
    const numbers: number[] = [];
    this.#list(() => {
      const x = this.#number() ?? this.#fail("a finite number");
      numbers.push(
        x,
        this.#number() ?? this.#fail("a y value, and a decimal point in place of a decimal comma,"),
      );
      // A height and a measure.
      if (this.#number() !== undefined) this.#number();
    });
    return Float64Array.from(numbers);
  }

  #polygon(): void {
    const rings: Coordinates[] = [];
    this.#list(() => rings.push(this.#ring()));
    if (rings.length > 0) this.drawing.polygons.push(rings);
  }

  #skipBody(): void {
    let depth = 0;
    do {
      if (!this.#word) this.#fail('")"');
      const word = this.#advance();
      depth += Number(word === "(") - Number(word === ")");
    } while (depth > 0);
  }

  #geometry(depth: number): void {
    if (depth > maxNesting) this.#fail(`collections no more than ${maxNesting} deep`);
    const type = this.#word.replace(/(?:ZM|Z|M)$/, "");
    if (!/^(?:(?:MULTI)?POLYGON|GEOMETRYCOLLECTION)$/.test(type) && !otherTypes.test(type))
      this.#fail("POLYGON or MULTIPOLYGON");
    this.#advance();
    if (/^(?:ZM|Z|M)$/.test(this.#word)) this.#advance();
    if (type === "POLYGON") this.#polygon();
    else if (type === "MULTIPOLYGON") this.#list(() => this.#polygon());
    else if (type === "GEOMETRYCOLLECTION") this.#list(() => this.#geometry(depth + 1));
    else {
      this.drawing.passedOver.add(type);
      this.#skipBody();
    }
  }

  readAll(): void {
    while (this.#word) {
      if (this.#word.startsWith("SRID=")) this.drawing.isGeographic = isGeographicSystem(this.#advance());
      else if (!this.#accept(";")) this.#geometry(0);
    }
  }
}

export function readWkt(file: SourceFile): Drawing {
  const reader = new WktReader(file);
  reader.readAll();
  return reader.drawing;
}
