import type { FindingTopic } from '@castbook/contracts';
import { type Check, needsConfirming, type Phrase, say } from '@castbook/engine';
import { isSameJson } from '@castbook/ledger';
import { isOf, type PlantRecord, type PourFile, reasonOf } from '../core';
import { kindNamed } from '../features';
import { gateOverrideKind } from '../gates';
import { isRemark } from '../owner';
import { historiesOf, mainFiguresOf, titleOf } from '../read';
import type { AuditFinding } from './finding';
import { howLate, isLate } from './lateness';
import { titlesWaivedBy } from './waived';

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

function lateEntries(records: PlantRecord[]): AuditFinding[] {
  const byKind = grouped('late', records.filter(isLate), ({ kind }) => [
    { title: kindNamed(kind).title },
  ]);
  return byKind.map((finding) => ({
    ...finding,
    detail: say`Received ${howLate(finding.records)}.`,
  }));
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

/** What an auditor asks first of a correction: what it was before, and whether that had failed. */
function whatChanged(versions: PlantRecord[], latest: PlantRecord): Phrase {
  const earlier = versions.filter((version) => version !== latest);
  const original = earlier.find(({ body }) => !body.corrects) ?? latest;
  const [was, now] = [mainFiguresOf(original), mainFiguresOf(latest)];
  const hadFailed = earlier.some(({ body }) => body.judgement?.verdict === 'fail');
  const failed = hadFailed ? 'It had failed. ' : '';
  if (was.length === 0 || isSameJson(was, now)) return say`${failed}`;
  return now.length > 0 ? say`Was ${was}, now ${now}. ${failed}` : say`Was ${was}. ${failed}`;
}

function corrections(file: PourFile, records: PlantRecord[]): AuditFinding[] {
  return historiesOf(records).flatMap(({ latest, versions }): AuditFinding[] => {
    const { corrects } = latest.body;
    if (!corrects) return [];
    const done = corrects.withdrawn ? 'Withdrawn' : 'Corrected';
    const detail = say`${whatChanged(versions, latest)}${done} by ${latest.author.name}: ${reasonOf(corrects)}`;
    return [{ topic: 'correction', title: titleOf(latest, file), detail, records: versions }];
  });
}

function gateOverrides(file: PourFile, records: PlantRecord[]): AuditFinding[] {
  return records
    .filter((record) => isOf(gateOverrideKind, record))
    .map((record) => ({
      topic: 'override',
      title: titleOf(record, file),
      detail: say`Waived: ${titlesWaivedBy(file, record).join('; ')}. ${record.author.name}: ${record.body.data.reason}`,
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
    ...lateEntries(records),
    ...grouped('unconfirmed', standing, limitsThat(needsConfirming)),
  ];
}
