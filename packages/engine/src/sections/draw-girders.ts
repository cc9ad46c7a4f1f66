import { overall, type Drawing } from './drawing';
import { mirrored } from './polygon';
import { type Corner, rounded } from './rounded';

export interface GirderFlange {
  width: number;
  /** Its thickness at the edge. */
  edge: number;
  /** How much thicker it is where its slope ends, at the fillet or the web. */
  taper: number;
  /** Each leg of a 45° fillet between the slope and the web. */
  fillet?: number;
  /** Of a curve between the slope and the web. */
  webRadius?: number;
  /** Of a curve between the slope and the edge. */
  edgeRadius?: number;
  /** Each leg of the chamfer at its outer corners. */
  chamfer?: number;
}

/** What the girders of one family share. Only the web's height differs between them. */
export interface GirderForm {
  web: number;
  top: GirderFlange;
  bottom: GirderFlange;
}

/** From the flange's outer face to the web, with `y` measured in from that face. */
function cornersOf(flange: GirderFlange, web: number): Corner[] {
  const { width, edge, taper, fillet, webRadius, edgeRadius, chamfer } = flange;
  const side = width / 2;
  const corners: Corner[] = [[side - (chamfer ?? 0), 0]];
  if (chamfer) corners.push([side, chamfer]);
  corners.push([side, edge, edgeRadius]);
  if (fillet) corners.push([web / 2 + fillet, edge + taper]);
  corners.push([web / 2, edge + taper + (fillet ?? 0), webRadius]);
  return corners;
}

export function drawFlangedGirder({ web, top, bottom }: GirderForm, depth: number): Drawing {
  const upper = cornersOf(top, web).map(([x, y, radius]): Corner => [x, depth - y, radius]);
  return {
    outline: mirrored(rounded([...cornersOf(bottom, web), ...upper.reverse()])),
    voids: [],
    hasPairedStrands: true,
    nominals: [
      { dimension: 'width', size: top.width, place: 'Top flange' },
      { dimension: 'width', size: bottom.width, place: 'Bottom flange' },
      { dimension: 'webWidth', size: web },
      { dimension: 'depth', size: depth },
      { dimension: 'flangeDepth', size: top.edge, place: 'Top flange' },
      { dimension: 'flangeDepth', size: bottom.edge, place: 'Bottom flange' },
    ],
  };
}

export interface StemmedBeamForm {
  flange: number;
  /** How far the flange's edge leans in, from its top to its underside. */
  edgeDraft: number;
  edgeRadius: number;
  stemSpacing: number;
  stemTop: number;
  stemRadius: number;
  chamfer: number;
}

/** `stemFoot` is a stem's width just above its chamfers. */
export function drawStemmedBeam(
  form: StemmedBeamForm,
  { width, depth, stemFoot }: { width: number; depth: number; stemFoot: number },
): Drawing {
  const { flange, edgeDraft, edgeRadius, stemSpacing, stemTop, stemRadius, chamfer } = form;
  const [stem, underside] = [stemSpacing / 2, depth - flange];
  const half = rounded([
    [0, underside],
    [stem - stemTop / 2, underside, stemRadius],
    [stem - stemFoot / 2, chamfer],
    [stem - stemFoot / 2 + chamfer, 0],
    [stem + stemFoot / 2 - chamfer, 0],
    [stem + stemFoot / 2, chamfer],
    [stem + stemTop / 2, underside, stemRadius],
    [width / 2 - edgeDraft, underside, edgeRadius],
    [width / 2, depth],
  ]);
  return {
    // The point on the centerline only gives the first curve its heading.
    outline: mirrored(half.slice(1)),
    voids: [],
    nominals: [
      ...overall(width, depth),
      { dimension: 'webWidth', size: stemFoot, place: 'Foot of the stem' },
      { dimension: 'flangeDepth', size: flange },
    ],
  };
}
