import { overall, refuseFrom, type Drawing } from './drawing';
import { mirrored, oval, type Point } from './polygon';
import type { HollowCoreShape, PileShape } from './shapes';

export function drawRectangle(width: number, depth: number): Drawing {
  const outline = mirrored([
    [width / 2, 0],
    [width / 2, depth],
  ]);
  return { outline, voids: [], nominals: overall(width, depth) };
}

export function drawHollowCore(shape: HollowCoreShape<number>): Drawing {
  const { width, depth, cores, coreWidth, coreHeight = coreWidth } = shape;
  const { coreSpacing = (width + coreWidth) / (cores + 1) } = shape;
  const across = (cores - 1) * coreSpacing + coreWidth;
  refuseFrom(cores * coreWidth, width, 'cores', 'The cores are wider than the slab.');
  refuseFrom(coreHeight, depth, 'coreHeight', 'The cores are as deep as the slab.');
  refuseFrom(across, width, 'coreSpacing', 'The outer cores lie outside the slab.');
  if (cores > 1) refuseFrom(coreWidth, coreSpacing, 'coreSpacing', 'The cores overlap.');

  const voids = Array.from({ length: cores }, (_, core) => {
    const x = (core - (cores - 1) / 2) * coreSpacing;
    return oval({ x, y: depth / 2 }, coreWidth, coreHeight);
  });
  return { ...drawRectangle(width, depth), voids };
}

function pileOutline({ shape, width }: PileShape<number>): Point[] {
  const half = width / 2;
  if (shape === 'round-pile') return oval({ x: 0, y: half }, width);
  if (shape === 'square-pile') return drawRectangle(width, width).outline;
  const halfFlat = half * Math.tan(Math.PI / 8);
  return mirrored([
    [halfFlat, 0],
    [half, half - halfFlat],
    [half, half + halfFlat],
    [halfFlat, width],
  ]);
}

export function drawPile(shape: PileShape<number>): Drawing {
  const { width, voidDiameter = 0 } = shape;
  refuseFrom(voidDiameter, width, 'voidDiameter', 'The void is as wide as the pile.');
  return {
    outline: pileOutline(shape),
    voids: voidDiameter > 0 ? [oval({ x: 0, y: width / 2 }, voidDiameter)] : [],
    nominals: overall(width, width),
  };
}
