import { READINESS_TOPIC_NAMES, type ReadinessLine } from '@castbook/contracts';
import { formatDay } from '@castbook/engine';
import {
  gapCountOf,
  groupBy,
  LAB_KINDS,
  limitsUsedBy,
  missedFinding,
  piecesInShort,
  readinessLinesOf,
  subjectOf,
  unconfirmedLimits,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { aside, banner, lines, paragraph, strong } from '../pdf/blocks';
import type { Binder } from './contents';
import { failedChecksOf } from './lab';
import { type Chapter, titledTable } from './layout';

const TONES = { ready: 'pass', 'not-ready': 'fail', 'nothing-recorded': 'incomplete' } as const;

export function readinessBanner({ report, contents: { readiness } }: Binder): Content {
  const when = `As of ${report.time(readiness.asOf)}, whatever the dates of this binder.`;
  return banner(TONES[readiness.answer], readiness.headline, when);
}

function linesTable(title: string, found: ReadinessLine[]): Content[] {
  const rows = found.flatMap(({ title: matter, isGap, items }) =>
    items.map(({ name, detail }, index) => [
      index === 0 ? strong(matter, isGap ? 'fail' : 'incomplete') : aside(matter),
      name,
      detail,
    ]),
  );
  return titledTable(title, { Finding: 5, Item: 6.5, Detail: 8.5 }, rows);
}

function standingOf(lines: ReadinessLine[]): Content {
  const gaps = gapCountOf(lines);
  if (gaps > 0) return strong(gaps === 1 ? '1 gap' : `${gaps} gaps`, 'fail');
  if (lines.length > 0) return strong('In order, with work coming due', 'incomplete');
  return strong('In order', 'pass');
}

export function readinessChapter(binder: Binder): Chapter {
  const { parts, since } = binder.contents.readiness;
  const rows = parts.map(({ topic, lines }) => [READINESS_TOPIC_NAMES[topic], standingOf(lines)]);
  return {
    title: 'Readiness today',
    about: `Missed tests and limits in use are those since ${formatDay(since)}. A part of Castbook that the plant does not use is not listed.`,
    body: [
      readinessBanner(binder),
      ...titledTable('Summary', { Part: 1, Standing: 1 }, rows),
      ...parts.flatMap(({ topic, lines }) => linesTable(READINESS_TOPIC_NAMES[topic], lines)),
    ],
  };
}

function failedInTheLab(binder: Binder): Content[] {
  const { failedLabRecords, labRecords } = binder.contents;
  const standing = new Set(labRecords.map(({ id }) => id));
  const rows = LAB_KINDS.flatMap((kind) =>
    failedLabRecords
      .filter((record) => record.kind === kind.name)
      .map((record) => [
        binder.day(record.measuredAt),
        lines(
          `${kind.title}: ${binder.nameOf(subjectOf(kind, record))}`,
          !standing.has(record.id) && aside('Since corrected, or withdrawn as entered by mistake'),
        ),
        failedChecksOf(binder, record),
      ]),
  );
  return titledTable(
    'Failed gradings and checks',
    { Day: 2.6, Test: 7, 'Out of limits': 10.4 },
    rows,
  );
}

function flaggedWork({ report, cast }: Binder): Content[] {
  const flags = cast.flatMap(({ name, flags }) =>
    flags.map((flag) => ({ pour: name, flag: report.phrase(flag) })),
  );
  const rows = [...groupBy(flags, ({ flag }) => flag)].map(([flag, alike]) => [
    flag,
    piecesInShort(alike.map(({ pour }) => pour)),
  ]);
  return titledTable('Work that was flagged when it was done', { Flag: 12, Pours: 8 }, rows);
}

export function gapsChapter(binder: Binder): Chapter {
  const { missed, labRecords } = binder.contents;
  const used = [
    ...binder.cast.flatMap(({ limitsUsed }) => limitsUsed),
    ...limitsUsedBy(labRecords),
  ];
  const distinct = new Map(used.map((limit) => [JSON.stringify(limit), limit]));
  const limits = unconfirmedLimits([...distinct.values()], binder.definitions);
  const found = [
    ...linesTable('Missed tests and checks', readinessLinesOf(missed.map(missedFinding))),
    ...failedInTheLab(binder),
    ...flaggedWork(binder),
    ...linesTable('Limits that judged this work', readinessLinesOf(limits)),
  ];
  const none = 'No missed test, failed lab test, flag or unconfirmed limit is on record.';
  return {
    title: 'Gaps of these dates',
    about:
      'What was amiss on these dates, even if it has been put right since. Nonconformances and pieces that are not certified have their own chapters.',
    body: found.length > 0 ? found : [paragraph(none)],
  };
}
