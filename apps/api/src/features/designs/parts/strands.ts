import { asTyped, valuesOf } from '@castbook/contracts';
import { type Product, STRAND_SIZES, type StrandSizeName } from '@castbook/engine';
import type { DesignMark, DesignStrand, DesignStrandGroup } from '@castbook/readers';
import type { MarkData } from '@castbook/records';
import { choiceField, markField } from '../questions';
import {
  type Fields,
  isSameAmount,
  isSameLength,
  type Part,
  type Setting,
  sortOf,
  typed,
} from './part';

const SELDOM_PRESTRESSED: (Product | undefined)[] = [
  'column',
  'wall-panel',
  'architectural-panel',
  'stair',
];

/** In inches. 15.2 mm and 15.24 mm are both 0.6 in strand. */
const SAME_DIAMETER_WITHIN = 0.015;

function isOfDiameter(size: StrandSizeName, diameter: number | undefined): boolean {
  return !diameter || Math.abs(STRAND_SIZES[size].diameter - diameter) <= SAME_DIAMETER_WITHIN;
}

function isSamePlace(a: DesignStrand, b: DesignStrand): boolean {
  return (
    isSameLength(a.x, b.x) && isSameLength(a.y, b.y) && isSameLength(a.endY ?? a.y, b.endY ?? b.y)
  );
}

/** The mark's own strand at a place, with its size and force. */
function ownAt(mark: MarkData | undefined, place: DesignStrand): OwnStrand | undefined {
  const strand = mark?.strands.find((each) => isSamePlace(valuesOf(each), place));
  if (!mark || !strand) return undefined;
  const main = { size: mark.strandSize, finalForce: mark.finalForce };
  return { ...(strand.group ? mark.strandGroups?.[strand.group - 1] : main), ...strand };
}

type OwnStrand = MarkData['strands'][number] &
  Pick<MarkData, 'finalForce'> & { size?: StrandSizeName; name?: string; temporary?: boolean };

/** A diameter does not give the grade, so the size is asked for unless the mark has it already. */
function steelOf(group: DesignStrandGroup, { ask, units, known }: Setting): Fields {
  const { diameter, force, strands } = group;
  const own = strands.map((place) => ownAt(known, place)).find((each) => each !== undefined);
  const same = own?.size && isOfDiameter(own.size, diameter) ? own : undefined;
  const across = typed(diameter, 'in', units);
  const about = across ? `Strands that are ${across} across` : 'Strands with no diameter';
  const all = Object.keys(STRAND_SIZES) as StrandSizeName[];
  const fitting = all.filter((size) => isOfDiameter(size, diameter));
  const titles = (fitting.length > 0 ? fitting : all).map((size) => [
    size,
    STRAND_SIZES[size][units === 'si' ? 'metricTitle' : 'title'],
  ]);
  return {
    name: same?.name,
    temporary: same?.temporary,
    size: same?.size ?? ask(choiceField('strandSize', 'Strand', Object.fromEntries(titles)), about),
    finalForce:
      typed(force, 'kip', units) ?? same?.finalForce?.typed ?? ask(markField('finalForce'), about),
  };
}

function patternOf(groups: DesignStrandGroup[], found: DesignMark, setting: Setting): Fields {
  const { units, known } = setting;
  const [main, ...others] = groups.map((group) => steelOf(group, setting));
  const strands = groups.flatMap((group, index) =>
    group.strands.map((place) => ({
      x: typed(place.x, 'in', units),
      y: typed(place.y, 'in', units),
      endY: typed(place.endY, 'in', units),
      // Models do not give this, so it stays with the strand in the same place.
      debonded: ownAt(known, place)?.debonded?.typed,
      group: index || undefined,
    })),
  );
  const named = others.map((steel, index) => ({
    ...steel,
    name: steel.name ?? `Group ${index + 1}`,
  }));
  return {
    strands,
    strandSize: main?.size,
    finalForce: main?.finalForce,
    strandGroups: named.length > 0 ? named : undefined,
    harp: typed(found.harp, 'in', units),
  };
}

/** Most models of building products have no strands, and a plant has a few usual patterns. */
function borrowedPattern(found: DesignMark, { ask, stranded }: Setting): Fields {
  if (stranded.length === 0 || SELDOM_PRESTRESSED.includes(found.product)) return {};
  const sames = stranded.map(({ id, name }) => [id, `The same as mark ${name}`]);
  const options = { none: 'None, or I will add them', ...Object.fromEntries(sames) };
  const answer = ask(choiceField('strands', 'Strands', options), sortOf(found));
  const source = stranded.find(({ id }) => id === answer);
  if (!source) return {};
  const { strands, strandSize, finalForce, strandGroups, harp } = asTyped(source.data);
  return { strands, strandSize, finalForce, strandGroups, harp };
}

export const strandsPart: Part = {
  title: 'strands',
  keys: ['strandGroups', 'harp'],
  agrees(mark, { strandGroups, harp }) {
    if (!strandGroups) return true;
    const matches = strandGroups.flatMap(({ strands, diameter, force }) =>
      strands.map((place) => {
        const own = ownAt(mark, place);
        const isSameSize = own?.size && isOfDiameter(own.size, diameter);
        return isSameSize && isSameAmount(own.finalForce?.value, force);
      }),
    );
    const isSamePattern = matches.length === mark.strands.length && matches.every(Boolean);
    return isSamePattern && isSameLength(mark.harp?.value, harp);
  },
  fieldsOf: (found, setting) =>
    found.strandGroups
      ? patternOf(found.strandGroups, found, setting)
      : borrowedPattern(found, setting),
};
