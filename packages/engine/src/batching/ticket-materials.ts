import { type LimitBook, mapBand, type Rule } from '../limits';
import { inUnit, type Phrase, say } from '../quantities';
import { check, type Check, type Worksheet } from '../verdicts';
import { type BatchTarget, batchWeights } from './batch-weights';
import {
  inGroup,
  isSameMaterial,
  type Material,
  MATERIAL_UNITS,
  type MixDesign,
  totalOf,
} from './materials';
import { BATCHING_RULES } from './rules';

export interface TicketMaterials {
  design: MixDesign;
  volume?: number;
  /** One line for each material. */
  batched: Material[];
  /** The cementitious materials as one figure. */
  cementitious?: number;
}

/** Something that keeps a ticket from being compared with its mix, whatever the limits are. */
export function gapInTicket({ id, title }: Rule, note: Phrase, subject?: string): Check {
  const citation = { specification: 'Mix proportions', source: "The mix's own proportions" };
  return { rule: id, title, subject, verdict: 'incomplete', note, ...citation, mark: 'plant' };
}

function weightCheck(
  { group, key, name, target }: BatchTarget,
  amount: number | undefined,
  batchSize: number,
  sheet: Worksheet,
  limits: LimitBook,
): Check[] {
  const [rule, unit] = [BATCHING_RULES[group], MATERIAL_UNITS[group]];
  if (amount === undefined) return [gapInTicket(rule, say`It is not on the ticket.`, name)];
  if (target === undefined) return [gapInTicket(rule, say`It has no free moisture.`, name)];

  const correction = group === 'aggregate' ? ' × (1 + free moisture)' : '';
  const formula = `design amount × volume / design volume${correction}`;
  sheet.write(target, { label: `Target: ${name}`, formula, unit });
  const facts = { batchSize, cementitious: group === 'cementitious' ? key : undefined };
  const percentages = limits.band(rule.id, facts);
  const band = percentages && mapBand(percentages, (percent) => target * (1 + percent / 100));
  const note = say`The target is ${inUnit(target, unit)}.`;
  return check(rule, band, amount, { subject: name, unit, note });
}

/** A ticket that gives one figure for several cementitious materials is judged by their sum. */
function sumOfCementitious(targets: BatchTarget[]): BatchTarget[] {
  const parts = targets.filter(({ group }) => group === 'cementitious');
  if (parts.length < 2) return [];
  const designed = parts.reduce((sum, part) => sum + part.designed, 0);
  const sum = { key: 'all', name: 'All together', amount: totalOf(parts) };
  return [{ ...sum, group: 'cementitious', designed, target: designed }];
}

function strangersIn({ design, batched }: TicketMaterials): Check[] {
  return batched
    .filter((line) => line.amount > 0 && !design.materials.some((it) => isSameMaterial(it, line)))
    .map(({ group, key, name }) => {
      const note = key
        ? say`It is on the ticket, but not in the mix.`
        : say`It names no stockpile.`;
      return gapInTicket(BATCHING_RULES[group], note, name);
    });
}

/** Each material of the mix against its target, and each one that the mix does not have. */
export function materialChecks(
  ticket: TicketMaterials,
  sheet: Worksheet,
  limits: LimitBook,
): Check[] {
  const { design, volume, batched } = ticket;
  if (volume === undefined) {
    const note = say`The ticket gives no volume, so its weights have no targets.`;
    return [gapInTicket({ ...BATCHING_RULES.cementitious, title: 'Weights' }, note)];
  }
  const lineOf = (material: Material): Material | undefined =>
    batched.find((line) => isSameMaterial(line, material));
  const { materials } = batchWeights(design, volume, (each) => lineOf(each)?.freeMoisture);

  const isItemized = inGroup(batched, 'cementitious').length > 0;
  const oneFigure = isItemized ? undefined : ticket.cementitious;
  const sums = oneFigure === undefined ? [] : sumOfCementitious(materials);
  const amountOf = (material: Material): number | undefined => {
    const isOnlyOne = material.group === 'cementitious' && sums.length === 0;
    return lineOf(material)?.amount ?? (isOnlyOne ? oneFigure : undefined);
  };
  return [
    ...sums.flatMap((sum) => weightCheck(sum, oneFigure, volume, sheet, limits)),
    ...materials.flatMap((each) => weightCheck(each, amountOf(each), volume, sheet, limits)),
    ...strangersIn(ticket),
  ];
}
