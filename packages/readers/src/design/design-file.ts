import type { Outline, Product } from '@castbook/engine';

/** A strand, in inches: `x` from the section's centerline, and heights up from its soffit. */
export interface DesignStrand {
  x: number;
  y: number;
  /** Only of a harped strand. */
  endY?: number;
}

/** Strands of one size, pulled to one force. */
export interface DesignStrandGroup {
  /** In inches. */
  diameter?: number;
  /** On each strand, in pounds. */
  force?: number;
  strands: DesignStrand[];
}

export interface DesignPiece {
  guid: string;
  /** The piece's own number, such as a control number, if the model gives one. */
  name?: string;
}

/** Lengths are in inches, weights in pounds and strengths in psi. What a model lacks is left out. */
export interface DesignMark {
  name: string;
  pieces: DesignPiece[];
  /** What the model calls it, such as `BALCONY` or `WF66G`. */
  description?: string;
  /** Only where the model's type or words leave no doubt. */
  product?: Product;
  length?: number;
  width?: number;
  depth?: number;
  weight?: number;
  /** As written, such as `C45/55`. It is never turned into a strength here. */
  concreteClass?: string;
  releaseStrength?: number;
  designStrength?: number;
  /** Only of a piece that has one section along its length. */
  section?: Outline;
  /** The largest group first. */
  strandGroups?: DesignStrandGroup[];
  /** From each end to the nearest harp point. */
  harp?: number;
}

/** What a model says of the precast pieces in it. */
export interface DesignFile {
  /** Such as `IFC2X3`. */
  schema: string;
  /** The program that wrote it. */
  exporter?: string;
  marks: DesignMark[];
  /** What was left out, or is in doubt, in whole sentences. */
  warnings: string[];
}
