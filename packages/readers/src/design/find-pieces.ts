import { castingOf, isConcrete } from './concrete';
import { type Element, isSteelWork, withAllParts } from './elements';
import type { Notes } from './notes';
import { named } from './properties';
import { isStrand } from './strands';
import { PROPERTIES } from './words';

/** An element that a plant casts as one piece. */
export interface FoundPiece {
  element: Element;
  mark: string;
  /** Its concrete parts, or itself. */
  concrete: Element[];
}

/** Tekla and Archicad put an id of their own where a tag belongs. */
const MACHINE_ID = /^(ID)?[\da-f]{8}-[\da-f-]{20,}$|^[\w$]{22}$/i;
/** Revit ends a name with the id that it also gives as the tag. */
const REVIT_ID = /:\d{3,}$/;

function statedMark({ sets }: Element, keys: string[]): string | undefined {
  return named(sets, keys)[0]?.text;
}

function tagOf({ entity }: Element): string | undefined {
  const tag = entity.text('Tag');
  if (!tag || MACHINE_ID.test(tag)) return undefined;
  return REVIT_ID.exec(entity.text('Name') ?? '')?.[0] === `:${tag}` ? undefined : tag;
}

function ownMark(element: Element): string | undefined {
  return statedMark(element, [...PROPERTIES.pieceMark, ...PROPERTIES.mark]) ?? tagOf(element);
}

function distinctMarks(elements: Element[], keys: string[]): string[] {
  return [...new Set(elements.flatMap((element) => statedMark(element, keys) ?? []))];
}

/** A part may state its piece's mark, but its tag is only its own. */
function markOf(element: Element, concrete: Element[]): string | undefined {
  const agreed = (keys: string[]): string | undefined => {
    const marks = distinctMarks(concrete, keys);
    return marks.length === 1 ? marks[0] : undefined;
  };
  return (
    statedMark(element, PROPERTIES.pieceMark) ??
    agreed(PROPERTIES.pieceMark) ??
    ownMark(element) ??
    agreed(PROPERTIES.mark)
  );
}

/** A span, a floor or a stairwell, whose parts are pieces in their own right. */
function isGroup(element: Element): boolean {
  const members = element.parts.filter((part) => withAllParts(part).some(isConcrete));
  if (members.length === 0) return false;
  if (distinctMarks(members, PROPERTIES.pieceMark).length > 1) return true;
  if (element.entity.text('AssemblyPlace') === 'SITE' && members.some(isPrecast)) return true;
  if (ownMark(element) || isConcrete(element)) return false;
  if (members.some((member) => member.parts.length > 0)) return true;
  if (members.length === 1 || castingOf(element) === 'precast') return false;
  return members.every(isPrecast) || distinctMarks(members, PROPERTIES.mark).length > 0;
}

function isPrecast(element: Element): boolean {
  return castingOf(element) === 'precast';
}

function labelOf({ entity }: Element): string {
  return entity.text('Name')?.replace(REVIT_ID, '') ?? entity.type;
}

/** The precast pieces in an element. Whatever else it holds is noted. */
export function findPieces(element: Element, notes: Notes): FoundPiece[] {
  if (isGroup(element)) return element.parts.flatMap((part) => findPieces(part, notes));

  const label = labelOf(element);
  const all = withAllParts(element);
  const anyConcrete = all.filter(isConcrete);
  if (anyConcrete.length === 0) {
    const isLooseSteel = isSteelWork(element.entity) ? 'looseSteel' : 'notConcrete';
    notes.add(all.some(isStrand) ? 'looseStrands' : isLooseSteel, label);
    return [];
  }

  const casting = castingOf(element);
  const notPoured = anyConcrete.filter((part) => castingOf(part) !== 'cast-in-place');
  const concrete = notPoured.length === 0 && casting === 'precast' ? anyConcrete : notPoured;
  if (casting === 'cast-in-place' || concrete.length === 0) {
    notes.add('castInPlace', label);
    return [];
  }

  const mark = markOf(element, concrete);
  const isSaidPrecast = casting === 'precast' || concrete.some(isPrecast);
  if (!mark && !isSaidPrecast) {
    notes.add('plainConcrete', label);
    return [];
  }
  if (!mark) notes.add('unmarked', label);
  if (mark?.includes('(?)')) notes.add('unnumbered', mark);
  if (mark && !isSaidPrecast) notes.add('takenAsPrecast', mark);
  if (concrete.length < anyConcrete.length) notes.add('topping', mark ?? label);
  return [{ element, mark: mark ?? label, concrete }];
}
