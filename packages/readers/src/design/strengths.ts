import { quantity } from '@castbook/engine';
import { concretesOf } from './concrete';
import type { DesignMark } from './design-file';
import type { Element } from './elements';
import type { FoundPiece } from './find-pieces';
import type { Notes } from './notes';
import { named, type PropertySet } from './properties';
import { CUBE_CLASS, PROPERTIES, SINGLE_CLASS } from './words';

type Strengths = Pick<DesignMark, 'concreteClass' | 'designStrength' | 'releaseStrength'>;

/** In psi. Outside these, a figure has the wrong unit. */
const LIKELY = { least: 1000, most: 40_000 };
const WITH_UNIT = /(?<![\d.,/])(\d{1,2},\d{3}|\d+(?:\.\d+)?) ?(psi|ksi|MPa|N\/mm)/gi;

/** The strength in words such as `5,000 psi`, if they give only one. */
function strengthIn(words: string): number | undefined {
  const [match, another] = words.matchAll(WITH_UNIT);
  if (!match?.[1] || !match[2] || another) return undefined;
  const amount = Number(match[1].replace(',', ''));
  const unit = match[2].toLowerCase();
  return quantity(amount, unit === 'psi' || unit === 'ksi' ? unit : 'MPa');
}

/** What a piece's concrete parts agree on. The piece's own properties speak for them all. */
export function readStrengths(piece: FoundPiece, notes: Notes): Strengths {
  const ofParts = piece.concrete.map((part) => strengthsOf(part, piece, notes));
  const agreed = <Key extends keyof Strengths>(key: Key): Strengths[Key] => {
    const values = new Set(ofParts.map((part) => part[key]).filter(Boolean));
    if (values.size > 1) notes.add('mixedConcrete', piece.mark);
    return values.size === 1 ? [...values][0] : undefined;
  };
  return {
    concreteClass: agreed('concreteClass'),
    releaseStrength: agreed('releaseStrength'),
    designStrength: agreed('designStrength'),
  };
}

function strengthsOf(part: Element, { element, mark }: FoundPiece, notes: Notes): Strengths {
  const materials = concretesOf(part);
  const sets: PropertySet[] = [element, part, ...materials].flatMap((holder) => holder.sets);
  const statedClass = named(sets, PROPERTIES.concreteClass)[0]?.text;
  const names = materials.map(({ name }) => name);
  const concreteClass =
    statedClass ??
    names.map((name) => (CUBE_CLASS.exec(name) ?? SINGLE_CLASS.exec(name))?.[0]).find(Boolean);

  const stated = (keys: string[]): number | undefined => {
    const [property] = named(sets, keys).filter(({ text }) => Number(text) !== 0);
    if (!property) return undefined;
    const strength =
      property.dimension === 'PRESSURE' ? property.amount : strengthIn(property.text);
    if (!strength) notes.add('noUnit', `${property.name} of ${mark}`);
    return strength;
  };
  const likely = (strength: number | undefined): number | undefined => {
    if (!strength) return undefined;
    if (strength >= LIKELY.least && strength <= LIKELY.most) return Math.round(strength * 10) / 10;
    notes.add('unlikelyStrength', mark);
    return undefined;
  };

  // A name in MPa may be a cube's strength, and one in psi never is.
  const inWords = [statedClass ?? '', ...names].filter(
    (name) => !/f'?ci|release|MPa|N\/mm/i.test(name),
  );
  const design = likely(stated(PROPERTIES.designStrength) ?? inWords.map(strengthIn).find(Boolean));
  const isInDoubt = design !== undefined && mayBeOfCubes(design, concreteClass ?? '');
  if (isInDoubt) notes.add('cubeStrength', mark);
  return {
    concreteClass,
    releaseStrength: likely(stated(PROPERTIES.releaseStrength)),
    designStrength: isInDoubt ? undefined : design,
  };
}

/** Beside a class such as C45/55, a stated strength is surely a cylinder's only if it is the 45. */
function mayBeOfCubes(strength: number, concreteClass: string): boolean {
  const cylinder = CUBE_CLASS.exec(concreteClass)?.[1];
  if (!cylinder) return SINGLE_CLASS.test(concreteClass);
  return Math.abs(strength / quantity(Number(cylinder), 'MPa') - 1) > 0.01;
}
