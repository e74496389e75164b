// Plain data, shared with the editor's panel.

export type AxisName = "x" | "y" | "z";

export type Theme = "light" | "dark";

/** A rectangle in a figure's own units. */
export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** What the user has chosen to look at. Whatever is absent or out of range takes the scene's default. */
export interface View {
  /** The axis that the slice is normal to. */
  readonly axis?: AxisName;
  /** Where the slice cuts that axis. */
  readonly position?: number;
  /** The refinement step, 0 being the starting mesh. */
  readonly step?: number;
  readonly theme?: Theme;
  /** Of the whole picture, in pixels. */
  readonly width?: number;
  /** The part shown of each figure that was panned or zoomed, by its id. */
  readonly windows?: Readonly<Record<string, Bounds>>;
}

/** The choices on offer, and those in force. */
export interface Controls {
  readonly slice?: {
    readonly axes: readonly AxisName[];
    readonly axis: AxisName;
    readonly min: number;
    readonly max: number;
    readonly position: number;
  };
  readonly step?: { readonly last: number; readonly value: number };
}
