import type { FindingTopic } from '@castbook/contracts';
import { hoursBetween, needsConfirming, say, type Check, type Phrase } from '@castbook/engine';
import { isOf, type PlantRecord, type PourFile } from '../core';
import { kindNamed } from '../features';
import { gateOverrideKind } from '../gates';
import { isRemark } from '../owner';
import { historiesOf, titleOf } from '../read';
import type { AuditFinding } from './finding';

/** A house rule, which judges nothing: a tablet that was out of reach for a shift is not late. */
export const LATE_AFTER_HOURS = 24;

type Cause = Pick<AuditFinding, 'title' | 'detail'>;

/** One finding for each cause, so that forty strands read with one overdue jack are one. */
function grouped(
  topic: FindingTopic,
  records: PlantRecord[],
  causesOf: (record: PlantRecord) => Cause[],
): AuditFinding[] {
  const findings = new Map<string, AuditFinding>();
  for (const record of records) {
    for (const cause of causesOf(record)) {
      const key = JSON.stringify(cause);
      const finding = findings.get(key) ?? { topic, ...cause, records: [] };
      if (finding.records.at(-1) !== record) finding.records.push(record);
      findings.set(key, finding);
    }
  }
  return [...findings.values()];
}

function lateness({ kind: name, body, measuredAt, receivedAt }: PlantRecord): Cause[] {
  const kind = kindNamed(name);
  const hasNoTime = kind.scope === 'pour' && kind.timeless;
  if (hasNoTime || body.causedBy || body.corrects) return [];
  if (hoursBetween(measuredAt, receivedAt) <= LATE_AFTER_HOURS) return [];
  return [{ title: kind.title, detail: say`Received over ${LATE_AFTER_HOURS} h after the work.` }];
}

function flags({ kind, body }: PlantRecord): Cause[] {
  return (body.flags ?? []).map((detail: Phrase) => ({ title: kindNamed(kind).title, detail }));
}

function limitsThat(isWanted: (check: Check) => boolean): (record: PlantRecord) => Cause[] {
  return ({ body }) =>
    (body.judgement?.checks ?? [])
      .filter(isWanted)
      .map(({ title, source }) => ({ title: `Limit of ${title.toLowerCase()}`, detail: [source] }));
}

function corrections(file: PourFile, records: PlantRecord[]): AuditFinding[] {
  return historiesOf(records).flatMap(({ latest, versions }): AuditFinding[] => {
    const { corrects } = latest.body;
    if (!corrects) return [];
    const done = corrects.withdrawn ? 'Withdrawn' : 'Corrected';
    const detail = say`${done} by ${latest.author.name}: ${corrects.reason}`;
    return [{ topic: 'correction', title: titleOf(latest, file), detail, records: versions }];
  });
}

function gateOverrides(file: PourFile, records: PlantRecord[]): AuditFinding[] {
  return records
    .filter((record) => isOf(gateOverrideKind, record))
    .map((record) => ({
      topic: 'override',
      title: titleOf(record, file),
      detail: say`${record.author.name}: ${record.body.data.reason}`,
      records: [record],
    }));
}

/** What the entries of a piece's record show by themselves. No later definition changes it. */
export function entryFindings(file: PourFile, ofPiece: PlantRecord[]): AuditFinding[] {
  const records = ofPiece.filter((record) => !isRemark(record.kind));
  const standing = records.filter((record) => file.isCurrent(record));
  const agreedLimits = limitsThat(({ mark }) => mark === 'override');
  return [
    ...gateOverrides(file, records),
    ...grouped('override', standing, agreedLimits),
    ...corrections(file, records),
    ...grouped('flagged', standing, flags),
    ...grouped('late', records, lateness),
    ...grouped('unconfirmed', standing, limitsThat(needsConfirming)),
  ];
}
