import { dayOf } from '@castbook/engine';
import type { GateCondition, GateQuestion, PourFile, Remark } from '../core';
import { linePiece } from '../pours';
import { bondTestLapses } from './bond-tests';
import { asksBuyAmerica, buyAmericaStatementOf, originFindingsOf } from './buy-america';
import { bondTestsBehind, weldingFlags } from './lapses';
import { steelUsesOf } from './of-piece';

const TITLE = 'Origin of the steel';

/** Each finding is a condition of its own, so that an override of one waives no later one. */
export function originConditions({ gate, pieceId }: GateQuestion, file: PourFile): GateCondition[] {
  if (gate !== 'ship' || !pieceId || !linePiece(file, pieceId).project.data.buyAmerica) return [];
  const findings = originFindingsOf(file, pieceId);
  if (findings.length === 0) {
    return [{ key: 'origin', title: TITLE, verdict: 'pass', step: 'pre-pour', pieceId }];
  }
  return findings.map(({ key, step, verdict, text }) => ({
    key: `origin:${key}`,
    title: TITLE,
    task: 'Record where the steel came from',
    detail: [text],
    step,
    verdict,
    pieceId,
  }));
}

/** The flags are worked out again, since a failed test may be entered after the work that it covers. */
export function materialRemarks(file: PourFile, pieceId: string): Remark[] {
  const flags = [
    ...bondTestsBehind(file, pieceId).flatMap(({ test, day }) => bondTestLapses(test, day)),
    ...steelUsesOf(file, pieceId).flatMap(({ body, measuredAt }) =>
      weldingFlags(body.data, dayOf(measuredAt, file.plant.timeZone), file),
    ),
  ];
  return [
    ...(asksBuyAmerica(file, pieceId) ? buyAmericaStatementOf(file, pieceId).disclosures : []),
    ...flags.map((detail) => ({ title: 'Flag', detail })),
  ];
}
