import { addHours } from '@castbook/engine';
import {
  camberReadingKind,
  commentAnswerKind,
  commentKind,
  comparisonTestKind,
  lineOf,
  pieceStatusOf,
  signatureKind,
  signingOf,
  stampKind,
  witnessingKind,
} from '@castbook/records';
import { countDays, timeOn } from '../calendar';
import type { Desk, Step } from '../desk';
import { onTape } from '../scatter';
import type { SamplePour } from '../schedule';
import { INSPECTED_PROJECT, MARKS } from '../script/projects';
import type { Story } from '../script/stories';
import { STRESSED_AT } from './stressing';

const BY_INSPECTOR = { by: 'inspector' } as const;

function witnessing(step: 'stressing' | 'release'): Step['work'] {
  return (desk) =>
    desk.add(witnessingKind, { projectId: desk.idOf(INSPECTED_PROJECT), step }, BY_INSPECTOR);
}

async function compareCamber(desk: Desk): Promise<void> {
  const [reading] = (await desk.file()).current(camberReadingKind);
  if (!reading) return;
  const { pieceId, camber } = reading.body.data;
  const own = onTape((camber?.value ?? 0) + 1 / 16);
  const data = { projectId: reading.projectId, pieceId, recordId: reading.id, camber: own };
  await desk.add(comparisonTestKind, data, BY_INSPECTOR);
}

async function signAndStamp(desk: Desk): Promise<void> {
  const file = await desk.file();
  for (const { id: pieceId, project } of lineOf(file)) {
    if (!project.data.needsStamp || pieceStatusOf(file, pieceId) !== 'in-storage') continue;
    const { kinds, hash } = signingOf(file, pieceId);
    await desk.add(
      signatureKind,
      { pieceId, kinds, hash, meaning: 'approved' },
      { by: 'engineer' },
    );
    await desk.add(stampKind, { pieceId, kinds, hash }, BY_INSPECTOR);
  }
}

function commentSteps(
  pour: SamplePour,
  { comment, answer }: NonNullable<Story['inspectorAsks']>,
): Step[] {
  const as = `${pour.name} comment`;
  const ask: Step['work'] = (desk) =>
    desk.add(
      commentKind,
      { projectId: desk.idOf(INSPECTED_PROJECT), comment },
      { ...BY_INSPECTOR, as },
    );
  const reply: Step['work'] = (desk) =>
    desk.add(commentAnswerKind, { commentId: desk.idOf(as), answer }, { by: 'engineer' });
  return [
    { at: addHours(pour.releasedAt, 4), work: ask },
    { at: addHours(pour.releasedAt, 5.5), work: reply },
  ];
}

export function ownerSteps(pour: SamplePour): Step[] {
  if (!pour.marks.some((mark) => MARKS[mark].project === INSPECTED_PROJECT)) return [];
  const { inspectorAsks } = pour.story;
  return [
    { at: addHours(pour.placedAt, STRESSED_AT + 0.1), work: witnessing('stressing') },
    { at: addHours(pour.releasedAt, 0.6), work: witnessing('release') },
    ...(pour.isNewLayout ? [{ at: addHours(pour.releasedAt, 1.5), work: compareCamber }] : []),
    ...(inspectorAsks ? commentSteps(pour, inspectorAsks) : []),
    { at: timeOn(countDays(pour.shipOn, -1), '14:20'), work: signAndStamp },
  ];
}
