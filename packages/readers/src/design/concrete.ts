import { type Element, isSteelWork, type Material, withAllParts } from './elements';
import { named } from './properties';
import { CAST_IN_PLACE, CONCRETE, CUBE_CLASS, NOT_CONCRETE, PRECAST, PROPERTIES } from './words';

export type Casting = 'precast' | 'cast-in-place';

function meansConcrete(words: string): boolean {
  if (NOT_CONCRETE.test(words)) return false;
  return CONCRETE.test(words) || CUBE_CLASS.test(words) || /^[BC]\d\d\b|pre-?cast/i.test(words);
}

/** Of a layered element, only its concrete. A property stands in for a material that is not given. */
export function concretesOf({ materials, sets }: Element): Material[] {
  const stated = named(sets, PROPERTIES.material).map(({ text }) => ({
    name: text,
    category: '',
    sets: [],
  }));
  return (materials.length > 0 ? materials : stated).filter(({ name, category }) =>
    meansConcrete(`${name} ${category}`),
  );
}

export function namesOf({ entity, type }: Element): string[] {
  const names = [entity.text('Name'), entity.text('ObjectType'), type?.text('Name')];
  return names.filter((name) => name !== undefined);
}

export function isConcrete(element: Element): boolean {
  const { entity, materials, sets } = element;
  if (isSteelWork(entity)) return false;
  if (concretesOf(element).length > 0) return true;
  // Tekla gives an assembly no material, and a cage or an embed may be named for its piece.
  if (entity.type === 'IfcElementAssembly' && element.parts.length > 0) return false;
  if (sets.some(({ name }) => /^Pset_(Precast|Concrete)/.test(name)) && !isOfOtherStuff(element)) {
    return true;
  }
  if (materials.length > 0) return false;
  const isNamedSo = !entity.type.endsWith('Proxy') && namesOf(element).some(meansConcrete);
  return isNamedSo || named(sets, PROPERTIES.concreteClass).some(({ text }) => meansConcrete(text));
}

function isOfOtherStuff({ materials }: Element): boolean {
  return materials.some(({ name, category }) =>
    /steel|sta[ah]l|timber|wood|insul|isol|rubber/i.test(`${name} ${category}`),
  );
}

/** What the model says of one element. A property outweighs a name. */
export function castingOf(element: Element): Casting | undefined {
  const { entity, sets } = element;
  const flags = named(sets, PROPERTIES.isPrecast).map(({ text }) => text.toLowerCase());
  const evidence = [
    ...named(sets, PROPERTIES.casting).map(({ text }) => text),
    ...flags.map((flag) => (/^(true|yes|ja|1)$/.test(flag) ? 'precast' : '')),
    ...flags.map((flag) => (/^(false|no|nee|nein|0)$/.test(flag) ? 'in situ' : '')),
    entity.text('AssemblyPlace') ?? '',
    ...concretesOf(element).map(({ name }) => name),
    ...namesOf(element),
    ...sets.map(({ name }) => (name.startsWith('Pset_Precast') ? name : '')),
  ];
  for (const words of evidence) {
    if (PRECAST.test(words)) return 'precast';
    if (CAST_IN_PLACE.test(words)) return 'cast-in-place';
  }
  return undefined;
}

/** The elements whose shapes make up a piece. */
export function bodyOf(concrete: Element[]): Element[] {
  const drawn = concrete.filter(isDrawn);
  if (drawn.length > 0) return drawn;
  // The whole is said to be concrete, and its parts only give it a shape.
  return concrete
    .flatMap(withAllParts)
    .filter((part) => isDrawn(part) && part.materials.length === 0 && !isSteelWork(part.entity));
}

function isDrawn({ entity }: Element): boolean {
  return entity.references('Representation').length > 0;
}
