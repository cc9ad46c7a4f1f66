import { NOT_PCI_CHECKLIST } from '@castbook/contracts';
import { formatDay } from '@castbook/engine';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { sourcesTable } from '../parts/checks';
import { framed } from '../parts/page';
import { Report } from '../parts/report';
import { aside, heading, paragraph } from '../pdf/blocks';
import { Binder, type BinderContents } from './contents';
import { gapsChapter, readinessBanner, readinessChapter } from './gaps';
import { aggregatesChapter, routineChapter } from './lab';
import { chapterPages } from './layout';
import { nonconformancesChapter } from './nonconformances';
import { piecesChapter, poursChapter, strengthChapter, ticketsChapter } from './production';
import {
  equipmentChapter,
  manualFacts,
  materialsChapter,
  mixesChapter,
  peopleChapter,
} from './registers';

const CHAPTERS = [
  readinessChapter,
  gapsChapter,
  peopleChapter,
  equipmentChapter,
  aggregatesChapter,
  routineChapter,
  mixesChapter,
  ticketsChapter,
  strengthChapter,
  materialsChapter,
  nonconformancesChapter,
  piecesChapter,
  poursChapter,
];

export function binderDocument(report: Report, contents: BinderContents): TDocumentDefinitions {
  const binder = new Binder(report, contents);
  const all = CHAPTERS.map((chapter) => chapter(binder));
  const sources = {
    title: 'Limits and their sources',
    about: 'Each limit that this binder quotes, by the number after it.',
    body: sourcesTable(report),
  };
  const chapters = [...all, sources].filter(({ body }) => body.length > 0);
  const absent = all.filter(({ body }) => body.length === 0).map(({ title }) => title);
  const leftOut = `Left out, because nothing is recorded for these dates: ${absent.join('; ')}.`;
  const cover: Content[] = [
    readinessBanner(binder),
    paragraph(NOT_PCI_CHECKLIST),
    heading('Contents'),
    { toc: {}, fontSize: 10 },
    ...(absent.length > 0 ? [paragraph(aside(leftOut))] : []),
    ...manualFacts(binder),
  ];
  // A new report has cited nothing, so the frame adds no second table of sources.
  return framed(new Report(report.settings), {
    title: 'Audit binder',
    subject: `${formatDay(contents.dates.from)} to ${formatDay(contents.dates.to)}`,
    path: '/audit/binder/',
    body: cover,
    signers: ['Quality control manager', 'Plant manager'],
    enclosures: chapters.flatMap((chapter, index) => chapterPages(chapter, index + 1)),
    madeFrom: [],
  });
}
