import {
  BREAK_PURPOSE_NAMES,
  OUTCOME_NAMES,
  TRAIL_STEP_NAMES,
  type TrailStep,
} from '@castbook/contracts';
import { VERDICT_NAMES } from '@castbook/engine';
import {
  byPieceName,
  type DigestedPiece,
  type DigestedTest,
  type DigestedTicket,
  groupBy,
  piecesInShort,
  type PourDigest,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { aside, lines, NONE, strong, verdictWord } from '../pdf/blocks';
import type { Binder } from './contents';
import { type Chapter, titledTable } from './layout';

function verdictOfTicket({ verdict, wanting, isTurnedAway }: DigestedTicket): Content {
  return lines(
    verdictWord(verdict),
    wanting.length > 0 && aside(wanting.join('; ')),
    isTurnedAway && aside('Turned away'),
  );
}

export function ticketsChapter(binder: Binder): Chapter {
  const { report } = binder;
  const rows = binder.contents.pours
    .flatMap((pour) => pour.tickets.map((ticket) => ({ ...ticket, pour })))
    .filter(({ at, pour }) => binder.covers(at) || binder.covers(pour.placedAt))
    .sort((a, b) => a.at.localeCompare(b.at))
    .map((each) => [
      report.time(each.at),
      each.ticket ?? NONE,
      `${each.pour.name}, load ${each.loadNumber}`,
      each.mix,
      report.amount(each.volume, 'yd3'),
      report.value(each.waterRatio),
      verdictOfTicket(each),
    ]);
  const columns = {
    Batched: 3.8,
    Ticket: 2.2,
    Pour: 3.5,
    Mix: 3.4,
    Volume: 1.7,
    'W/cm': 1.3,
    Verdict: 4.1,
  };
  return {
    title: 'Batch tickets',
    about: 'Each ticket that is on a pour. A piece’s packet has its weights and their limits.',
    body: titledTable('Tickets', columns, rows),
  };
}

/** A release break or an early break that is low only means waiting. */
function verdictOfTest({ verdict, isRoutine }: DigestedTest): Content {
  return verdict === 'fail' && isRoutine ? strong('Not yet', 'incomplete') : verdictWord(verdict);
}

export function strengthChapter(binder: Binder): Chapter {
  const { report } = binder;
  const rows = binder.contents.pours.flatMap(({ name, placedAt, tests }) =>
    tests
      .filter(({ testedAt }) => binder.covers(testedAt) || binder.covers(placedAt))
      .sort((a, b) => a.testedAt.localeCompare(b.testedAt))
      .map((test) => [
        `${name}, ${test.project}`,
        binder.day(test.testedAt),
        `${BREAK_PURPOSE_NAMES[test.purpose]}: ${test.cylinders}`,
        report.age(test.ageHours),
        report.value(test.mean),
        report.value(test.required),
        verdictOfTest(test),
      ]),
  );
  const columns = {
    'Pour and project': 4.8,
    Broken: 2.3,
    Test: 5,
    Age: 1.5,
    Mean: 2.2,
    Required: 2.2,
    Verdict: 2,
  };
  return {
    title: 'Strength tests',
    about:
      'The tests made on these dates, and every test of their pours. “Not yet” is a low break before the strength was due.',
    body: titledTable('Cylinder tests', columns, rows),
  };
}

function conclusionOf({ outcome, verdict, isUnderWay, reasons }: DigestedPiece): Content {
  const headline = `${OUTCOME_NAMES[outcome]}${isUnderWay ? ' yet' : ''}`;
  return lines(strong(headline, verdict), reasons && aside(reasons));
}

export function piecesChapter(binder: Binder): Chapter {
  const pieces = binder.cast
    .flatMap((pour) => pour.pieces.map((piece) => ({ ...piece, pour })))
    .sort((a, b) => a.project.localeCompare(b.project) || byPieceName(a.name, b.name));
  const body = [...groupBy(pieces, ({ project }) => project)].flatMap(([project, theirs]) => {
    const alike = groupBy(theirs, ({ pour, outcome, verdict, reasons }) =>
      JSON.stringify([pour.name, outcome, verdict, reasons]),
    );
    // Every name is written out, so that a search of the PDF finds it.
    const rows = [...alike.values()].map((group) => [
      group.map(({ name }) => name).join(', '),
      group[0].pour.name,
      binder.day(group[0].pour.placedAt),
      conclusionOf(group[0]),
    ]);
    const columns = { Pieces: 6.3, Pour: 3, Placed: 2.4, 'Conclusion today': 8.3 };
    return titledTable(`Project ${project}`, columns, rows);
  });
  return {
    title: 'Pieces cast',
    about:
      'To follow a piece back to its materials, find its pour here, and then in the next chapter.',
    body,
  };
}

function itemInWords({ report }: Binder, item: PourDigest['trail'][number]): string {
  const { step, name, detail, verdict, only } = item;
  // Tickets and lots have chapters of their own, which give their details.
  const notes = [
    step === 'stockpiles' && report.phrase(detail),
    verdict && verdict !== 'pass' && VERDICT_NAMES[verdict],
    only && `only ${piecesInShort(only)}`,
  ].filter(Boolean);
  return notes.length > 0 ? `${name} (${notes.join('; ')})` : name;
}

export function poursChapter(binder: Binder): Chapter {
  const steps = Object.keys(TRAIL_STEP_NAMES) as TrailStep[];
  const rows = binder.cast.map(({ name, placedAt, bed, trail }) => {
    const materials = steps.flatMap((step): Content[] => {
      const items = trail.filter((item) => item.step === step);
      if (items.length === 0) return [];
      const said = items.map((item) => itemInWords(binder, item)).join('; ');
      return [{ text: [strong(`${TRAIL_STEP_NAMES[step]}: `), said] }];
    });
    return [lines(strong(name), binder.day(placedAt), aside(bed)), lines(...materials)];
  });
  return {
    title: 'Pours and their materials',
    about: 'What is recorded as having gone into each pour, in the order of placing.',
    body: titledTable('Pours', { Pour: 3.3, Materials: 16.7 }, rows),
  };
}
