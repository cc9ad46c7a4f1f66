import { asShown, formatNumber, passingIn, SIEVE_NAMES, SIEVE_STACK } from '@castbook/engine';
import {
  completedTaskKind,
  instrumentCheckKind,
  moistureTestKind,
  type PlantRecord,
  sieveAnalysisKind,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { allowedBy, titleOfCheck } from '../parts/checks';
import { aside, lines, NONE, verdictWord } from '../pdf/blocks';
import type { Binder } from './contents';
import { type Chapter, titledTable } from './layout';

export function failedChecksOf({ report }: Binder, { body }: PlantRecord): string {
  const failed = (body.judgement?.checks ?? []).filter(({ verdict }) => verdict === 'fail');
  const said = failed.map((check) => {
    const { measured } = asShown(check, report.units);
    if (!measured) return titleOfCheck(check);
    return `${titleOfCheck(check)}: ${report.value(measured)}, allowed ${allowedBy(report, check)}`;
  });
  return said.join('\n');
}

/** A corrected record shows its present figures, and says why they were changed. */
function whoDid({ author, body }: PlantRecord): Content {
  return lines(author.name, body.corrects && aside(`Corrected: ${body.corrects.reason}`));
}

function passingOf({ body: { judgement } }: PlantRecord): string {
  const figures = SIEVE_STACK.flatMap((sieve) => {
    const passing = judgement && passingIn(judgement, sieve);
    if (passing === undefined) return [];
    return `${SIEVE_NAMES[sieve]}: ${formatNumber(passing, 1)}`.replaceAll(' ', '\u00a0');
  });
  return figures.join(' · ');
}

export function aggregatesChapter(binder: Binder): Chapter {
  const { report } = binder;
  const gradings = binder.lab(sieveAnalysisKind).map((record) => {
    const { data, judgement } = record.body;
    return [
      binder.day(record.measuredAt),
      binder.nameOf(data.stockpileId),
      passingOf(record),
      report.value(judgement?.values.finenessModulus),
      whoDid(record),
      verdictWord(judgement?.verdict),
    ];
  });
  const moistures = binder.lab(moistureTestKind).map((record) => {
    const { data, judgement } = record.body;
    return [
      report.time(record.measuredAt),
      binder.nameOf(data.stockpileId),
      report.value(judgement?.values.totalMoisture),
      report.value(judgement?.values.freeMoisture),
      whoDid(record),
    ];
  });
  const ofGradings = {
    Day: 2.3,
    Stockpile: 3,
    'Percent passing': 7.8,
    Fineness: 1.6,
    By: 3.3,
    Verdict: 2,
  };
  const ofMoistures = { Sampled: 4.5, Stockpile: 5, Total: 2, Free: 2, By: 6.5 };
  return {
    title: 'Gradings and moisture',
    about: 'Every sieve analysis and moisture test of these dates.',
    body: [
      ...titledTable('Sieve analyses', ofGradings, gradings),
      ...titledTable('Moisture tests', ofMoistures, moistures),
    ],
  };
}

export function instrumentChecks(binder: Binder): Content[] {
  const rows = binder.lab(instrumentCheckKind).map((record) => {
    const { data, judgement } = record.body;
    const { weights, volumes, doses, airContents, temperatures } = data;
    const { length } = [weights, volumes, doses, airContents, temperatures].flatMap(
      (points): unknown[] => points ?? [],
    );
    const how = lines(
      length > 0 && `Read at ${length} ${length === 1 ? 'point' : 'points'}`,
      data.service && `By ${data.service}`,
      failedChecksOf(binder, record),
    );
    return [
      binder.day(record.measuredAt),
      binder.nameOf(data.instrumentId),
      how,
      whoDid(record),
      verdictWord(judgement?.verdict),
    ];
  });
  const columns = { Day: 2.3, Instrument: 4.2, Check: 7.8, 'Entered by': 3.7, Verdict: 2 };
  return titledTable('Checks of instruments', columns, rows);
}

export function routineChapter(binder: Binder): Chapter {
  const rows = binder.lab(completedTaskKind).map((record) => {
    const { taskId, note } = record.body.data;
    return [binder.day(record.measuredAt), binder.nameOf(taskId), note ?? NONE, whoDid(record)];
  });
  return {
    title: 'Routine tasks',
    about: 'The plant’s own tasks that were done on these dates.',
    body: titledTable('Tasks done', { Day: 2.3, Task: 6.5, Note: 7.5, By: 3.7 }, rows),
  };
}
