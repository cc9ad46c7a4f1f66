import { type BatchWaterInput, judgeWater } from '../concrete/batch-water';
import { lacksMixRange } from '../concrete/mix-range';
import { type LimitBook, mapBand } from '../limits';
import { quantity, say } from '../quantities';
import { type Calculation, check, type Check, type Worksheet } from '../verdicts';
import { workYield, type YieldInput } from './batch-yield';
import {
  combined,
  inGroup,
  isSameMaterial,
  type Material,
  type MixDesign,
  POUNDS_PER_GALLON,
  totalOf,
} from './materials';
import { BATCHING_RULES } from './rules';
import { gapInTicket, materialChecks } from './ticket-materials';

export interface Ticket extends Omit<BatchWaterInput, 'aggregates'> {
  design: MixDesign;
  volume?: number;
  materials: Material[];
}

export interface BatchTicketInput extends Ticket {
  yield: Omit<YieldInput, 'weight' | 'volume'>;
}

/** An aggregate that the mix does not name may stand in for one that the ticket lacks. */
function hasEveryAggregate({ design, materials }: Ticket): boolean {
  const countIn = (lines: Material[]): number => inGroup(combined(lines), 'aggregate').length;
  const unnamed = inGroup(materials, 'aggregate').filter(({ key }) => !key);
  const named = materials.filter(({ key }) => key);
  return countIn(named) + unnamed.length >= countIn(design.materials);
}

function cementitiousIn({ design, materials, cementitious }: Ticket): number | undefined {
  const lines = inGroup(materials, 'cementitious');
  const isWhole = inGroup(design.materials, 'cementitious').every((material) =>
    lines.some((line) => isSameMaterial(line, material)),
  );
  return isWhole ? totalOf(lines) : cementitious;
}

/** Undefined if the ticket leaves something out. The admixtures count in the water added. */
export function weightOfBatch(ticket: Ticket): number | undefined {
  const { addedWater, materials } = ticket;
  const cementitious = cementitiousIn(ticket);
  if (addedWater === undefined || cementitious === undefined || !hasEveryAggregate(ticket))
    return undefined;
  return cementitious + totalOf(inGroup(materials, 'aggregate')) + addedWater * POUNDS_PER_GALLON;
}

function waterChecks(ticket: Ticket, sheet: Worksheet, limits: LimitBook): Check[] {
  const { design, volume, addedWater, mix } = ticket;
  const aggregates = inGroup(ticket.materials, 'aggregate').map(({ amount, freeMoisture }) => ({
    weight: quantity(amount, 'lbm'),
    freeMoisture: freeMoisture === undefined ? undefined : quantity(freeMoisture, '%'),
  }));
  const isWhole =
    addedWater !== undefined &&
    hasEveryAggregate(ticket) &&
    aggregates.every(({ freeMoisture }) => freeMoisture !== undefined);
  const designWater =
    isWhole && volume !== undefined
      ? quantity((design.water * volume) / design.volume, 'gal')
      : ticket.designWater;
  const weight = cementitiousIn(ticket);
  const cementitious = weight === undefined ? undefined : quantity(weight, 'lbm');

  const input = { addedWater, aggregates, cementitious, designWater, mix };
  const { water, checks } = judgeWater(input, sheet, limits);
  // The water and the cementitious materials have their own limits, so their ratio needs none.
  const limited = checks.filter((each) => !lacksMixRange(each));
  const rule = BATCHING_RULES.water;
  if (!isWhole) {
    const note = say`It needs the water added, and every aggregate with its free moisture.`;
    return [...limited.filter(({ verdict }) => verdict !== 'pass'), gapInTicket(rule, note)];
  }
  if (designWater === undefined) return limited;
  const excess = limits.band(rule.id, { designWater });
  const band = excess && mapBand(excess, (gallons) => designWater + gallons);
  return [...limited, ...check(rule, band, water)];
}

/** Judges a ticket against its mix's proportions: its weights, its water and its yield. */
export const batchTicket: Calculation<BatchTicketInput> = {
  name: 'batch-ticket',
  work(input, sheet, limits) {
    const { volume, cementitious } = input;
    const design = { ...input.design, materials: combined(input.design.materials) };
    const batched = combined(input.materials);
    if (volume !== undefined) sheet.write(volume, { label: 'Volume', unit: 'yd3' });
    sheet.add(materialChecks({ design, volume, batched, cementitious }, sheet, limits));
    sheet.add(waterChecks(input, sheet, limits));
    workYield({ ...input.yield, weight: weightOfBatch(input), volume }, sheet, limits);
  },
};
