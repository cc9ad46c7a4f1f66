import type { Entity } from './entity';
import type { Model } from './model';
import { type Dimension, dimensionIn, type Units } from './units';
import { keyOf, PROPERTIES } from './words';

export interface Property {
  key: string;
  /** As the model names it. */
  name: string;
  text: string;
  /** In inches, pounds or psi. Only a figure whose unit is known has one. */
  amount?: number;
  dimension?: Dimension;
}

export interface PropertySet {
  name: string;
  properties: Property[];
}

const WANTED = new Set(Object.values(PROPERTIES).flat());
const VALUES = ['NominalValue', 'EnumerationValues', 'LengthValue', 'WeightValue'];

/** Every property with one of these names, the best name first. */
export function named(sets: readonly PropertySet[], keys: readonly string[]): Property[] {
  const properties = sets.flatMap((set) => set.properties);
  return keys.flatMap((key) => properties.filter((property) => property.key === key));
}

/** Reads each set once, since thousands of elements may share it. */
export class PropertySets {
  private readonly sets = new Map<number, PropertySet>();

  constructor(
    private readonly model: Model,
    private readonly units: Units,
  ) {}

  get(id: number): PropertySet {
    const set = this.sets.get(id) ?? this.read(this.model.entity(id));
    this.sets.set(id, set);
    return set;
  }

  private read(set: Entity): PropertySet {
    const lists = ['HasProperties', 'Quantities', 'Properties', 'ExtendedProperties'];
    const properties = this.model.follow(set, ...lists).flatMap((one) => this.property(one));

    // IFC 2x3 gives a concrete's strength as an attribute.
    const strength = set.number('CompressiveStrength');
    if (strength) {
      const name = 'CompressiveStrength';
      const amount = this.units.convert(strength, 'PRESSURE');
      properties.push({
        key: keyOf(name),
        name,
        text: `${strength}`,
        amount,
        dimension: 'PRESSURE',
      });
    }
    return { name: set.text('Name') ?? '', properties };
  }

  private property(entity: Entity): Property[] {
    const name = entity.text('Name') ?? '';
    const key = keyOf(name);
    if (!WANTED.has(key)) return [];
    const measure = VALUES.map((attribute) => entity.measure(attribute)).find(Boolean);
    const text = String(measure?.value ?? '').trim();
    if (!measure || text === '') return [];

    const [unit] = this.model.follow(entity, 'Unit');
    const dimension = dimensionIn(unit?.text('UnitType')) ?? dimensionIn(measure.type);
    if (typeof measure.value !== 'number' || !dimension) return [{ key, name, text }];
    // Exporters write a zero for what they do not know.
    if (!(measure.value > 0)) return [];
    const amount = this.units.convert(measure.value, dimension, unit);
    return [{ key, name, text, amount, dimension }];
  }
}
