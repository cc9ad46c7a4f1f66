import { POUR_REPORT_NAMES, type PourReport } from '@castbook/contracts';
import {
  gateOverrideKind,
  isOf,
  lineOf,
  type LinePiece,
  planOf,
  type PlantRecord,
  type PourFile,
  recordsOfPiece,
  stepOf,
  waivedBy,
} from '@castbook/records';
import { enteredLate } from '../parts/afterwards';
import { camberTopic } from '../parts/camber';
import { curingTopic } from '../parts/curing';
import {
  corrections,
  flags,
  gateExceptions,
  nonconformancesOver,
  nonconformancesTable,
} from '../parts/notes';
import { witnessedSection } from '../parts/owner';
import { type Outline, pourFacts } from '../parts/page';
import type { Report } from '../parts/report';
import { strengthTopic } from '../parts/strength';
import { stressingTopic } from '../parts/stressing';
import type { Topic } from '../parts/topic';
import { paragraph, section } from '../pdf/blocks';

const TOPICS: Record<PourReport, Topic> = {
  stressing: stressingTopic,
  curing: curingTopic,
  strength: strengthTopic,
  camber: camberTopic,
};

/** An override is left out only if all that it waived is known to be of other work. */
function waivesPartOf({ step }: Topic, file: PourFile, record: PlantRecord): boolean {
  if (!isOf(gateOverrideKind, record)) return false;
  const steps = waivedBy(file, record).map((condition) => condition.step);
  return steps.length === 0 || steps.includes(step) || steps.includes('nonconformance');
}

/** One part of the job, for a whole pour or for one piece. */
export function topicReport(
  report: Report,
  file: PourFile,
  name: PourReport,
  piece?: LinePiece,
): Outline {
  const topic = TOPICS[name];
  const pieces = piece ? [piece] : lineOf(file);
  const all = piece ? recordsOfPiece(file, piece.id) : file.records;
  const records = all.filter((record) => stepOf(record) === topic.step);
  const body = topic.body(report, file, pieces);
  const notes = [
    ...nonconformancesTable(report, nonconformancesOver(file, records), piece?.id),
    ...gateExceptions(
      report,
      file,
      all.filter((record) => waivesPartOf(topic, file, record)),
    ),
    ...corrections(report, file, records),
    ...flags(report, file, records),
  ];
  const none = paragraph(
    'These entries have no nonconformance, correction or flag, and no condition on them was overridden.',
  );
  return {
    title: POUR_REPORT_NAMES[name],
    subject: piece ? `Piece ${piece.name}` : `Pour ${planOf(file).name}`,
    path: piece ? `/piece/camber/?id=${piece.id}` : `${topic.path}?id=${file.id}`,
    body: [
      ...pourFacts(report, file, { Pieces: pieces.map((each) => each.name).join(', ') }),
      ...body,
      ...witnessedSection(report, file, { step: topic.step, pieceId: piece?.id }),
      ...section('Exceptions', [
        ...enteredLate(report, records),
        ...(notes.length > 0 ? notes : [none]),
      ]),
    ],
    signers: [
      'Quality control technician',
      'Quality control manager',
      'Owner’s inspector, if present',
    ],
    working: topic.working?.(report, file, pieces),
    madeFrom: [{ file, records }],
  };
}
