import * as ifc from 'web-ifc';
import { damaged } from './damage';
import type { Entity } from './entity';
import type { Model } from './model';
import { type PropertySet, PropertySets } from './properties';
import type { Units } from './units';

/** A thing in the model, with all that is related to it. */
export interface Element {
  entity: Entity;
  type?: Entity;
  /** Its own, then its type's. */
  sets: PropertySet[];
  materials: Material[];
  parts: Element[];
}

export interface Material {
  name: string;
  category: string;
  sets: PropertySet[];
}

/** The ways in which a layer, a profile or a list leads to its materials. */
const TO_MATERIALS = [
  ...['ForLayerSet', 'MaterialLayers', 'ForProfileSet', 'MaterialProfiles'],
  ...['MaterialConstituents', 'Materials', 'Material'],
];
const MAX_DEPTH = 32;
const STEEL_WORK = /^Ifc(Reinforcing|Tendon)|Fastener$|Accessory$/;

/** Bars, strands and hardware, which are never a piece or its concrete. */
export function isSteelWork({ type }: Entity): boolean {
  return STEEL_WORK.test(type);
}

export function withAllParts(element: Element): Element[] {
  return [element, ...element.parts.flatMap(withAllParts)];
}

/** Reads a model's elements one at a time, so that they are never all in memory. */
export class Elements {
  /** Those that are part of no other. */
  readonly roots: number[];
  private readonly ids: Set<number>;
  private readonly parts = new Map<number, number[]>();
  private readonly types = new Map<number, number[]>();
  private readonly setIds = new Map<number, number[]>();
  private readonly materialIds = new Map<number, number[]>();
  private readonly materials = new Map<number, Material[]>();
  private readonly sets: PropertySets;

  constructor(
    private readonly model: Model,
    units: Units,
  ) {
    this.sets = new PropertySets(model, units);
    this.ids = new Set(model.idsOf(ifc.IFCELEMENT));
    for (const id of model.idsOf(ifc.IFCFEATUREELEMENT)) this.ids.delete(id);

    const objects = 'RelatedObjects';
    this.index(this.parts, ifc.IFCRELAGGREGATES, 'RelatingObject', objects);
    this.index(this.parts, ifc.IFCRELNESTS, 'RelatingObject', objects);
    this.index(this.types, ifc.IFCRELDEFINESBYTYPE, objects, 'RelatingType');
    this.index(this.setIds, ifc.IFCRELDEFINESBYPROPERTIES, objects, 'RelatingPropertyDefinition');
    this.index(this.materialIds, ifc.IFCRELASSOCIATESMATERIAL, objects, 'RelatingMaterial');
    for (const set of model.all(ifc.IFCMATERIALPROPERTIES)) {
      for (const id of set.references('Material')) append(this.setIds, id, [set.id]);
    }

    const owned = new Set([...this.ids].flatMap((id) => this.parts.get(id) ?? []));
    this.roots = [...this.ids].filter((id) => !owned.has(id)).sort((a, b) => a - b);
    this.refuseLoops();
  }

  /** Elements that are parts of each other are under no root, and would go unread. */
  private refuseLoops(): void {
    const reached = new Set(this.roots);
    for (const id of reached) this.parts.get(id)?.forEach((part) => reached.add(part));
    const lost = [...this.ids].find((id) => !reached.has(id));
    if (lost) throw damaged(`#${lost} is a part of itself`);
  }

  read(id: number, depth = 0): Element {
    if (depth > MAX_DEPTH) throw damaged(`#${id} is a part of itself`);
    const entity = this.model.entity(id);
    const [type] = (this.types.get(id) ?? []).map((typeId) => this.model.entity(typeId));
    const partIds = [...new Set(this.parts.get(id))].filter((part) => this.ids.has(part));
    const parts = partIds.map((part) => this.read(part, depth + 1));
    if (isSteelWork(entity)) return { entity, type, sets: [], materials: [], parts };

    const setIds = [...(this.setIds.get(id) ?? []), ...(type?.references('HasPropertySets') ?? [])];
    const materialIds = this.materialIds.get(id) ?? (type && this.materialIds.get(type.id)) ?? [];
    return {
      entity,
      type,
      sets: setIds.map((set) => this.sets.get(set)),
      materials: materialIds.flatMap((material) => this.materialsOf(material, 0)),
      parts,
    };
  }

  private index(map: Map<number, number[]>, relation: number, from: string, to: string): void {
    for (const entity of this.model.all(relation)) {
      const targets = entity.references(to);
      for (const id of entity.references(from)) append(map, id, targets);
    }
  }

  private materialsOf(id: number, depth: number): Material[] {
    if (depth > MAX_DEPTH) throw damaged(`#${id} is made of itself`);
    const materials = this.materials.get(id) ?? this.readMaterials(this.model.entity(id), depth);
    this.materials.set(id, materials);
    return materials;
  }

  private readMaterials(entity: Entity, depth: number): Material[] {
    if (entity.type !== 'IfcMaterial') {
      const ids = TO_MATERIALS.flatMap((attribute) => entity.references(attribute));
      return ids.flatMap((id) => this.materialsOf(id, depth + 1));
    }
    const sets = (this.setIds.get(entity.id) ?? []).map((set) => this.sets.get(set));
    return [{ name: entity.text('Name') ?? '', category: entity.text('Category') ?? '', sets }];
  }
}

function append(map: Map<number, number[]>, key: number, ids: number[]): void {
  const list = map.get(key) ?? [];
  for (const id of ids) list.push(id);
  map.set(key, list);
}
