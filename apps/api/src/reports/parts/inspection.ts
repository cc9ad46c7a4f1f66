import { ANSWER_NAMES } from '@castbook/contracts';
import { CHECKLIST_KINDS, isOf, titleOf, type PlantRecord, type PourFile } from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { aside, lines, paragraph, strong, subheading, table, verdictWord } from '../pdf/blocks';
import { checksTable } from './checks';
import { entriesTable } from './entries';
import type { Report } from './report';

function byLine(report: Report, file: PourFile, record: PlantRecord): Content {
  const { author, measuredAt, body } = record;
  const name = `${titleOf(record, file)}, by ${author.name}, ${report.time(measuredAt)}`;
  return subheading(body.judgement ? [`${name}: `, verdictWord(body.judgement.verdict)] : name);
}

/** Checklists question by question, and dimensions limit by limit. */
export function inspectionPart(report: Report, file: PourFile, records: PlantRecord[]): Content[] {
  if (records.length === 0) return [paragraph('Nothing is recorded.')];
  const isDimension = ({ kind }: PlantRecord): boolean => kind.includes('dimension');
  const checklists = records.filter((record) => isOf(CHECKLIST_KINDS['pre-pour'], record) || isOf(CHECKLIST_KINDS['post-pour'], record));
  const dimensions = records.filter(isDimension);
  const shown = new Set([...checklists, ...dimensions]);
  return [
    ...checklists.flatMap((record) => [
      byLine(report, file, record),
      ...table(
        { Question: 17.8, Answer: 2.2 },
        record.body.data.answers.map(({ question, answer, note }) => [
          lines(question, note && aside(note)),
          answer ? strong(ANSWER_NAMES[answer]) : verdictWord('incomplete'),
        ]),
      ),
    ]),
    ...dimensions.flatMap((record) => [byLine(report, file, record), ...checksTable(report, record.body.judgement?.checks ?? [])]),
    ...entriesTable(report, file, records.filter((record) => !shown.has(record))),
  ];
}
