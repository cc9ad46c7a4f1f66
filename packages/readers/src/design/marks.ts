import type { DesignMark, DesignPiece } from './design-file';
import { listOf } from './notes';
import { SAME_SIZE } from './own-axes';
import type { PieceFacts } from './read-piece';
import { areaOf } from './section';

type Comparison = (a: PieceFacts, b: PieceFacts) => boolean;

/** Pieces whose facts are the same. */
interface Variant {
  facts: PieceFacts;
  pieces: DesignPiece[];
}

function isNear(a: number | undefined, b: number | undefined, tolerance: number): boolean {
  return a === undefined || b === undefined ? a === b : Math.abs(a - b) <= tolerance;
}

/** A piece that is turned end for end has the same strands, on the other side. */
function patternOf({ strandGroups = [] }: PieceFacts): string {
  const strands = strandGroups.flatMap(({ diameter, force, strands }) =>
    strands.map(({ x, y, endY }) => [diameter, force, Math.abs(x), y, endY].join()),
  );
  return strands.sort().join(' ');
}

const IS_SAME: Record<string, Comparison> = {
  length: (a, b) => isNear(a.length, b.length, SAME_SIZE),
  width: (a, b) => isNear(a.width, b.width, SAME_SIZE),
  depth: (a, b) => isNear(a.depth, b.depth, SAME_SIZE),
  section: (a, b) => {
    const [one, other] = [a, b].map(({ section }) => section && areaOf(section));
    return isNear(one, other, (one ?? 0) * 0.005);
  },
  weight: (a, b) => isNear(a.weight, b.weight, (a.weight ?? 0) * 0.01),
  'concrete class': (a, b) => a.concreteClass === b.concreteClass,
  strength: (a, b) =>
    a.releaseStrength === b.releaseStrength && a.designStrength === b.designStrength,
  strands: (a, b) => patternOf(a) === patternOf(b) && isNear(a.harp, b.harp, SAME_SIZE),
};

function differences(a: PieceFacts, b: PieceFacts): string[] {
  return Object.entries(IS_SAME).flatMap(([name, isSame]) => (isSame(a, b) ? [] : [name]));
}

/** Gathers pieces under their marks. */
export class Marks {
  private readonly marks = new Map<string, { pieces: DesignPiece[]; variants: Variant[] }>();

  add(name: string, piece: DesignPiece, facts: PieceFacts): void {
    const mark = this.marks.get(name) ?? { pieces: [], variants: [] };
    this.marks.set(name, mark);
    mark.pieces.push(piece);
    const comparisons = Object.values(IS_SAME);
    const same = mark.variants.find((variant) =>
      comparisons.every((is) => is(variant.facts, facts)),
    );
    if (same) same.pieces.push(piece);
    else mark.variants.push({ facts, pieces: [piece] });
  }

  /** Where its pieces differ, a mark takes what most of them say. */
  finish(): { marks: DesignMark[]; warnings: string[] } {
    const { compare } = new Intl.Collator('en-US', { numeric: true });
    const marks: DesignMark[] = [];
    const warnings: string[] = [];
    for (const [name, { pieces, variants }] of [...this.marks].sort(([a], [b]) => compare(a, b))) {
      const usual = variants.reduce((a, b) => (b.pieces.length > a.pieces.length ? b : a));
      marks.push({ name, pieces, ...usual.facts });
      const others = variants.filter((variant) => variant !== usual);
      if (others.length === 0) continue;
      const what = new Set(others.flatMap(({ facts }) => differences(usual.facts, facts)));
      const guids = others.flatMap((variant) => variant.pieces.map(({ guid }) => guid));
      warnings.push(
        `The pieces of mark ${name} differ in ${listOf([...what])}. ` +
          `The figures of ${usual.pieces.length} of its ${pieces.length} pieces were used, ` +
          `and not those of ${listOf(guids)}.`,
      );
    }
    return { marks, warnings };
  }
}
