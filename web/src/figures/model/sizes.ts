/** Below this width, figures take their phone layout. */
export const NARROW = 560;

/** The heights at which a drawing works. The stage picks one in this range to fill its room. */
export interface Heights {
  least: number;
  natural: number;
  most: number;
}

export interface Point {
  x: number;
  y: number;
}
