import { batchSchema, measure, parse, type SentTicket } from '@castbook/contracts';
import { CEMENTITIOUS_NAMES, MATERIAL_UNITS, POUNDS_PER_GALLON, Refusal } from '@castbook/engine';
import type * as z from 'zod/mini';
import type { Stockpile } from '../aggregates';
import type { Definitions } from '../core';
import { type Mix, mixKind } from '../plant';
import type { Batch } from './figures';
import { materialKey, type PlantMaterial } from './materials';

/** What a ticket's names are looked up in. */
export interface TicketLists {
  /** The plant's mixes and stockpiles. */
  definitions: Definitions;
  materials: PlantMaterial[];
  /** What people have said that other names mean, the latest last. */
  readAs: { sent: string; name: string }[];
}

export interface ReadTicket {
  sent: SentTicket;
  mix?: Mix;
  /** With just what the ticket says, and no load number of its own yet. */
  batch: Batch;
  unknownMaterials: string[];
}

type Line = SentTicket['materials'][number] & { path: string };
type TypedBatch = z.input<typeof batchSchema>;

const OR_ZERO = { sign: 'zero-or-more' } as const;
const AMOUNTS = {
  lbm: measure('Weight', 'lbm', OR_ZERO),
  gal: measure('Water', 'gal', OR_ZERO),
  floz: measure('Dose', 'floz', OR_ZERO),
  '%': measure('Moisture', '%', { sign: 'any' }),
};

function valueOf(text: string, unit: keyof typeof AMOUNTS, field: string): number {
  const result = AMOUNTS[unit].safeParse(text);
  if (result.success) return result.data.value;
  throw new Refusal(field, result.error.issues[0]?.message ?? 'This cannot be read.');
}

function gallonsIn({ actual, path }: Line): { gallons: number; isWeighed: boolean } {
  const weight = AMOUNTS.lbm.safeParse(actual).data;
  if (weight) return { gallons: weight.value / POUNDS_PER_GALLON, isWeighed: true };
  return { gallons: valueOf(actual, 'gal', `${path}.actual`), isWeighed: false };
}

function addedWaterIn(lines: Line[]): string | undefined {
  if (lines.length === 0) return undefined;
  const amounts = lines.map(gallonsIn);
  if (lines.length === 1 && !amounts[0]?.isWeighed) return lines[0]?.actual;
  return `${Number(amounts.reduce((sum, { gallons }) => sum + gallons, 0).toFixed(2))} gal`;
}

function freeMoistureOf(line: Line, { name, data }: Stockpile): string | undefined {
  const { moisture, totalMoisture, path } = line;
  if (moisture !== undefined) valueOf(moisture, '%', `${path}.moisture`);
  if (moisture !== undefined || totalMoisture === undefined) return moisture;
  const total = valueOf(totalMoisture, '%', `${path}.totalMoisture`);
  if (data.absorption) return `${Number((total - data.absorption.value).toFixed(2))}%`;
  throw new Refusal(`${path}.totalMoisture`, `Give the stockpile ${name} its absorption first.`);
}

function isInMix(material: PlantMaterial, mix: Mix | undefined): boolean {
  const {
    cementitiousMaterials = [],
    aggregates = [],
    admixtures = [],
  } = mix?.data.proportions ?? {};
  if (material.group === 'cementitious') {
    return cementitiousMaterials.some(({ kind }) => kind === material.kind);
  }
  if (material.group === 'aggregate') {
    return aggregates.some(({ stockpileId }) => stockpileId === material.stockpile.id);
  }
  return admixtures.some(({ name }) => materialKey(name) === materialKey(material.name));
}

function withLine(batch: TypedBatch, line: Line, material: PlantMaterial): TypedBatch {
  const { cementitiousMaterials = [], aggregates = [], admixtures = [] } = batch;
  const { name } = material;
  if (material.group === 'cementitious') {
    const { kind } = material;
    const added = { kind, ...(name !== CEMENTITIOUS_NAMES[kind] && { name }), weight: line.actual };
    return { ...batch, cementitiousMaterials: [...cementitiousMaterials, added] };
  }
  if (material.group === 'aggregate') {
    const freeMoisture = freeMoistureOf(line, material.stockpile);
    const added = { stockpileId: material.stockpile.id, weight: line.actual, freeMoisture };
    return { ...batch, aggregates: [...aggregates, added] };
  }
  return { ...batch, admixtures: [...admixtures, { name, dose: line.actual }] };
}

function materialNamed(
  name: string,
  { materials, readAs }: TicketLists,
): PlantMaterial | undefined {
  const named = (wanted = ''): PlantMaterial | undefined =>
    materials.find((each) => materialKey(each.name) === materialKey(wanted));
  const alias = readAs.findLast(({ sent }) => materialKey(sent) === materialKey(name));
  return named(name) ?? (alias && named(alias.name));
}

export function mixNamed(text: string, definitions: Definitions): Mix | undefined {
  const wanted = text.toLowerCase();
  const found = definitions.list.find(
    ({ kind, id, name }) => kind === mixKind.name && [id, name.toLowerCase()].includes(wanted),
  );
  return definitions.find(mixKind, found?.id);
}

/** Turns a batch computer's names into the plant's. Throws a `Refusal` for a quantity that is unreadable. */
export function readTicket(sent: SentTicket, lists: TicketLists): ReadTicket {
  const mix = mixNamed(sent.mix, lists.definitions);
  const unknownMaterials: string[] = [];
  const waters: Line[] = [];
  let batch: TypedBatch = { ticket: sent.ticket, volume: sent.volume };
  for (const [at, each] of sent.materials.entries()) {
    const line = { ...each, path: `materials.${at}` };
    const material = materialNamed(line.name, lists);
    if (!material) {
      if (/[1-9]/.test(line.actual)) unknownMaterials.push(line.name);
    } else if (material.group === 'water') waters.push(line);
    else {
      const amount = valueOf(line.actual, MATERIAL_UNITS[material.group], `${line.path}.actual`);
      // An export has a zero for each bin that was not used. A zero of the mix's own is a fact.
      if (amount > 0 || isInMix(material, mix)) batch = withLine(batch, line, material);
    }
  }
  const addedWater = addedWaterIn(waters);
  return { sent, mix, batch: parse(batchSchema, { ...batch, addedWater }), unknownMaterials };
}
