import { ANSWER_NAMES, asShown } from '@castbook/engine';
import {
  CHECKLIST_KINDS,
  DIMENSION_KINDS,
  isOf,
  type PlantRecord,
  type PourFile,
  titleOf,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import {
  aside,
  lines,
  paragraph,
  strong,
  subheading,
  subsection,
  table,
  verdictWord,
} from '../pdf/blocks';
import { allowedBy, titleOfCheck } from './checks';
import { entriesTable, remarksOn, whoAndWhen } from './entries';
import type { Report } from './report';
import { reworded } from './stored-words';

function checklistPart(report: Report, file: PourFile, record: PlantRecord): Content[] {
  if (!isOf(CHECKLIST_KINDS['pre-pour'], record) && !isOf(CHECKLIST_KINDS['post-pour'], record))
    return [];
  const { author, measuredAt, body } = record;
  const rows = body.data.answers.map(({ question, answer, note }) => [
    lines(reworded(question), note && aside(note)),
    answer ? strong(ANSWER_NAMES[answer], answer === 'fault' ? 'fail' : undefined) : 'Not answered',
  ]);
  return [
    subheading([
      `${titleOf(record, file)}, by ${author.name}, ${report.time(measuredAt)}: `,
      verdictWord(body.judgement?.verdict),
    ]),
    ...table({ Question: 17.4, Answer: 2.6 }, rows),
  ];
}

function dimensionRows(report: Report, file: PourFile, record: PlantRecord): Content[][] {
  return (record.body.judgement?.checks ?? []).map((check) => [
    lines(titleOfCheck(check), check.note && aside(report.phrase(check.note))),
    strong(report.value(asShown(check, report.units).measured)),
    allowedBy(report, check),
    whoAndWhen(report, record),
    lines(verdictWord(check.verdict), remarksOn(file, record)),
  ]);
}

/** Checklists question by question, and dimensions limit by limit. */
export function inspectionPart(report: Report, file: PourFile, records: PlantRecord[]): Content[] {
  if (records.length === 0) return [paragraph('Nothing is recorded.')];
  const among = (kinds: Record<string, { name: string }>): PlantRecord[] =>
    records.filter(({ kind }) => Object.values(kinds).some(({ name }) => name === kind));
  const checklists = among(CHECKLIST_KINDS);
  const dimensions = among(DIMENSION_KINDS).filter(({ body }) => body.judgement?.checks.length);
  const others = records.filter(
    (record) => !checklists.includes(record) && !dimensions.includes(record),
  );
  const columns = { Dimension: 6.5, Measured: 2.4, 'Allowed [source]': 5.3, By: 3.7, Verdict: 2.1 };
  return [
    ...checklists.flatMap((record) => checklistPart(report, file, record)),
    ...subsection(
      'Dimensions',
      table(
        columns,
        dimensions.flatMap((record) => dimensionRows(report, file, record)),
      ),
    ),
    ...subsection('Other entries', entriesTable(report, file, others)),
  ];
}
