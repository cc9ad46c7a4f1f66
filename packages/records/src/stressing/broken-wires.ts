import { brokenWiresSchema } from '@castbook/contracts';
import { brokenWires, judge, Refusal, type Area, type BrokenWiresInput } from '@castbook/engine';
import type * as z from 'zod/mini';
import { pourKind, whenFailed, type PourFile, type PourKind, type RecordOf } from '../core';
import { neededSheet, strandName } from './reading';
import { isStrandAtHand, numbersOf, sheetsOf, stressingLimits, workedSheet } from './sheet';

type Damage = z.output<typeof brokenWiresSchema>;

const WIRES_IN_A_STRAND = 7;

/** The latest count for each strand of the bed, or each tendon of a piece. */
export function wireCountsOn(file: PourFile, pieceId?: string): RecordOf<typeof brokenWiresKind>[] {
  const counts = file.current(brokenWiresKind).filter(({ body }) => body.data.pieceId === pieceId);
  return [...new Map(counts.map((record) => [record.body.data.strand, record])).values()];
}

/** Which of a tendon's strands lost them is not known, so they are taken to share the fewest. */
function byStrand(wires: number): number[] {
  const whole = Array<number>(Math.floor(wires / WIRES_IN_A_STRAND)).fill(WIRES_IN_A_STRAND);
  return [...whole, wires % WIRES_IN_A_STRAND].filter((count) => count > 0);
}

/** All the steel of the bed or piece. Of several counts for one strand, the last stands. */
export function brokenWiresInput(
  file: PourFile,
  damage: Damage[],
  pieceId?: string,
): BrokenWiresInput {
  const wiresIn = new Map(damage.map(({ strand, wires }) => [strand, wires]));
  const groups = sheetsOf(file, pieceId).map((sheet) => {
    const { strandsInTendon = 1 } = sheet.body.data;
    const numbers = numbersOf(sheet.body.data);
    const { area } = workedSheet(sheet).input;
    return {
      strands: numbers.length * strandsInTendon,
      area: area && ((area / strandsInTendon) as Area),
      brokenWires: numbers.flatMap((number) => byStrand(wiresIn.get(number) ?? 0)),
    };
  });
  return { groups };
}

export const brokenWiresKind: PourKind<typeof brokenWiresSchema> = pourKind({
  name: 'broken-wires',
  title: 'Broken wires',
  route: 'broken-wires',
  permission: 'measure',
  step: 'stressing',
  schema: brokenWiresSchema,
  label: strandName,
  admit({ data }, file) {
    const wires = WIRES_IN_A_STRAND * (neededSheet(file, data).body.data.strandsInTendon ?? 1);
    if (data.wires > wires) throw new Refusal('wires', `It has only ${wires} wires.`);
  },
  judge({ data, corrects }, file) {
    const others = wireCountsOn(file, data.pieceId).filter(({ id }) => id !== corrects?.id);
    const damage = [...others.map(({ body }) => body.data), data];
    const input = brokenWiresInput(file, damage, data.pieceId);
    return judge(brokenWires, input, stressingLimits(file, data.pieceId));
  },
  cause: whenFailed({ key: 'broken-wires', title: 'Too many broken wires', severity: 'major' }),
  canMeasureAgain: isStrandAtHand,
});
