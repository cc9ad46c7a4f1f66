import { formatStrandNumbers } from '@castbook/contracts';
import { brokenWires, judge, type Phrase, say, worstOf } from '@castbook/engine';
import {
  type GateCondition,
  type GateQuestion,
  type PlantRecord,
  type PourFile,
  verdictOf,
} from '../core';
import { bedOf, linePiece, marksOf, type PourPlan, pourPlanKind } from '../pours';
import { brokenWiresInput, wireCountsOn } from './broken-wires';
import { departureFrom } from './departures';
import { detensioningConditions, isPretensioned } from './detensioning';
import { groupsOn, type StrandGroup, type StrandState, strandsWithoutSheet } from './groups';
import { jackCheckOf, jackUsesOn } from './jack-check';
import { sampleVerdict } from './sample';
import { stressingLimits } from './sheet';
import { replacedStrands, strengthBeforeTendons, withdrawnTendonSheets } from './timing';

type Need = Omit<GateCondition, 'step'>;
type Standing = Pick<Need, 'verdict' | 'failures' | 'verdictOtherwise'>;

/** How some judged records stand together. One that is missing is incomplete. */
function standingOf(records: (PlantRecord | undefined)[]): Standing {
  const verdicts = records.map(verdictOf);
  const isOtherwiseIncomplete = (record?: PlantRecord): boolean =>
    record?.body.judgement?.checks.some(({ verdict }) => verdict === 'incomplete') ?? true;
  return {
    verdict: worstOf(verdicts),
    failures: records.flatMap((record) => (record && verdictOf(record) === 'fail' ? record : [])),
    verdictOtherwise: records.some(isOtherwiseIncomplete) ? 'incomplete' : 'pass',
  };
}

/** "Not read: 3-12. Failed: 2." An empty list is left out. */
function listed(lists: Record<string, string>): Phrase | undefined {
  const sentences = Object.entries(lists).flatMap(([what, list]) =>
    list ? `${what}: ${list}.` : [],
  );
  return sentences.length > 0 ? [sentences.join(' ')] : undefined;
}

function namesOf(groups: StrandGroup[], keep: (group: StrandGroup) => boolean): string {
  return groups
    .filter(keep)
    .map(({ name }) => name)
    .join(', ');
}

function sheets(groups: StrandGroup[], missing: number[], what = 'Strands'): Need {
  return {
    key: 'sheets',
    title: 'Stressing sheets',
    task: 'Confirm the stressing sheet',
    ...standingOf([...groups.map(({ sheet }) => sheet), ...missing.map(() => undefined)]),
    detail: listed({
      [`${what} on no sheet`]: formatStrandNumbers(missing),
      'Not within limits': namesOf(groups, ({ sheet }) => verdictOf(sheet) !== 'pass'),
      'Jack not tracked': namesOf(groups, ({ sheet }) => !sheet.body.data.jackId),
      'Pack not tracked': namesOf(groups, ({ sheet }) => !sheet.body.data.packId),
    }),
  };
}

function readings(groups: StrandGroup[], title: string): Need[] {
  const strands = groups.flatMap((group) => group.strands);
  if (strands.length === 0) return [];
  const numbers = (keep: (strand: StrandState) => boolean): string =>
    formatStrandNumbers(strands.filter(keep).flatMap(({ covers }) => covers));
  const detail = listed({
    Failed: numbers(({ verdict }) => verdict === 'fail'),
    'Not read': numbers(({ reading }) => !reading),
    Incomplete: numbers(({ reading, verdict }) => Boolean(reading) && verdict === 'incomplete'),
  });
  const standing = standingOf(strands.map(({ judged }) => judged));
  return [{ key: 'readings', title, task: 'Stress and read the strands', detail, ...standing }];
}

/** Asked only once a strand has gone without an elongation. */
function sample(file: PourFile, groups: StrandGroup[]): Need[] {
  const sampled = groups.filter(({ strands }) =>
    strands.some(({ reading }) => reading?.body.data.forceOnly),
  );
  if (sampled.length === 0) return [];
  const short = namesOf(sampled, (group) => sampleVerdict(file, group) !== 'pass');
  return [
    {
      key: 'sample',
      title: 'Enough elongations read',
      verdict: short ? 'incomplete' : 'pass',
      detail: listed({ 'The first strand, the last or too many between have none, in': short }),
    },
  ];
}

function jacks(file: PourFile, pieceId?: string): Need[] {
  const uses = jackUsesOn(file, pieceId);
  if (uses.length === 0) return [];
  const lapsed = uses.filter((use) => verdictOf(jackCheckOf(file, use)) !== 'pass');
  const names = new Set(lapsed.map(({ jackId }) => file.definitions.withId(jackId)?.name));
  return [
    {
      key: 'jack',
      title: 'Jack in calibration',
      detail: listed({ 'No good calibration for the day of use': [...names].join(', ') }),
      ...standingOf(uses.map((use) => jackCheckOf(file, use))),
    },
  ];
}

/** Counted afresh, since counts are withdrawn and strands replaced, but by the limits of the day. */
function wires(file: PourFile, groups: StrandGroup[], pieceId?: string): Need[] {
  const counts = wireCountsOn(file, pieceId);
  const damage = counts.map(({ body }) => body.data).filter((count) => count.wires > 0);
  if (damage.length === 0 || groups.length === 0) return [];
  // Not the counts' own limits, which hold only for as many strands as the sheets had then.
  const limits = stressingLimits(file, pieceId);
  const { verdict = 'incomplete' } = judge(
    brokenWires,
    brokenWiresInput(file, damage, pieceId),
    limits,
  );
  const detail = listed({
    'Wires broken in': formatStrandNumbers(damage.map(({ strand }) => strand)),
  });
  const failures = counts.filter((count) => verdictOf(count) === 'fail');
  return [{ key: 'wires', title: 'Broken wires within the limit', verdict, detail, failures }];
}

function drawings(file: PourFile, groups: StrandGroup[]): Need[] {
  return marksOf(file).flatMap((mark, index): Need[] => {
    const names = namesOf(
      groups,
      ({ sheet }) => departureFrom(file, mark.data, sheet.body.data) !== undefined,
    );
    if (!names) return [];
    const detail = say`${names}: not the strand or final force of mark ${mark.name}.`;
    const title = 'Sheets agree with the drawings';
    const { projectId } = mark.data;
    return [{ key: `drawings-${index}`, title, verdict: 'incomplete', detail, projectId }];
  });
}

function bed(file: PourFile, groups: StrandGroup[]): Need[] {
  const names = namesOf(groups, ({ sheet }) => {
    const before = file.records.slice(
      0,
      file.records.findIndex(({ id }) => id === sheet.id),
    );
    const plan = before.findLast(({ kind }) => kind === pourPlanKind.name)?.body.data as PourPlan;
    return plan.bedId !== bedOf(file).id;
  });
  if (!names) return [];
  const detail = say`${names}: calculated before the pour moved to this bed. Correct each sheet.`;
  return [{ key: 'bed', title: 'Sheets are for this bed', verdict: 'incomplete', detail }];
}

function pretensioning(file: PourFile): GateCondition[] {
  if (!isPretensioned(file)) return [];
  const groups = groupsOn(file);
  const needs = [
    sheets(groups, strandsWithoutSheet(file)),
    ...drawings(file, groups),
    ...bed(file, groups),
    ...readings(groups, 'Every strand stressed'),
    ...sample(file, groups),
    ...jacks(file),
    ...wires(file, groups),
    ...replacedStrands(file, groups),
  ];
  return needs.map((need) => ({ ...need, key: `stressing-${need.key}`, step: 'stressing' }));
}

function tendonDrawings(file: PourFile, groups: StrandGroup[], pieceId: string): Need[] {
  const mark = linePiece(file, pieceId).mark.data;
  const names = namesOf(
    groups,
    ({ sheet }) => departureFrom(file, mark, sheet.body.data) !== undefined,
  );
  if (!names) return [];
  const detail = say`${names}: not the strand, force or elongation of the mark's tendons.`;
  return [
    { key: 'drawings', title: 'Tendons agree with the drawings', verdict: 'incomplete', detail },
  ];
}

function tendonNeeds(file: PourFile, pieceId: string): Omit<GateCondition, 'step'>[] {
  const groups = groupsOn(file, pieceId);
  const missing = strandsWithoutSheet(file, pieceId);
  if (groups.length + missing.length === 0) return withdrawnTendonSheets(file, pieceId);
  return [
    { ...sheets(groups, missing, 'Tendons'), title: 'Post-tensioning sheets' },
    ...tendonDrawings(file, groups, pieceId),
    ...readings(groups, 'Every tendon stressed'),
    ...jacks(file, pieceId),
    ...wires(file, groups, pieceId),
    ...replacedStrands(file, groups, pieceId),
    ...strengthBeforeTendons(file, groups, pieceId),
  ];
}

function postTensioning(file: PourFile, pieceId: string): GateCondition[] {
  return tendonNeeds(file, pieceId).map((need) => ({
    ...need,
    key: `tendon-${need.key}`,
    step: 'stressing',
    pieceId,
  }));
}

/** Strands are pulled before the concrete is placed, and tendons after it has hardened. */
export function stressingConditions(
  { gate, pieceId }: GateQuestion,
  file: PourFile,
): GateCondition[] {
  if (gate === 'pour') return pretensioning(file);
  if (gate !== 'ship' || !pieceId) return [];
  return [...detensioningConditions(file), ...postTensioning(file, pieceId)];
}
