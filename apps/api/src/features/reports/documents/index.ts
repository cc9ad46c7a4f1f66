import { judgedAgain, linePiece, nonconformancesOf, type PourFile } from '@castbook/records';
import type { TDocumentDefinitions } from 'pdfmake/interfaces';
import { binderDocument } from '../binder';
import { labelsOf } from '../labels';
import { framed } from '../parts/page';
import { Report } from '../parts/report';
import type { Order, PrintSettings } from '../print-job';
import { dailyReport } from './daily-report';
import { deliveryCertificates } from './delivery';
import { labelSheets } from './label-sheets';
import { nonconformanceReport } from './nonconformance-report';
import { packet } from './packet';
import { topicReport } from './topic-report';

export function documentOf(
  order: Order,
  stored: PourFile[],
  settings: PrintSettings,
): TDocumentDefinitions {
  if (order.type === 'piece-labels' || order.type === 'cylinder-labels') {
    const labels = stored.flatMap((file) => labelsOf(file, order, settings.units));
    return labelSheets(labels, order, settings);
  }

  const report = new Report(settings);
  const files = stored.map((file) => judgedAgain(file));
  if (order.type === 'binder') return binderDocument(report, order.contents);
  if (order.type === 'daily') return framed(report, dailyReport(report, files, order.day));
  if (order.type === 'delivery') {
    return framed(report, deliveryCertificates(report, files, order.delivery));
  }

  const [file] = files;
  if (!file) throw new Error('This document needs its pour.');
  switch (order.type) {
    case 'pour':
      return framed(report, topicReport(report, file, order.report));
    case 'piece': {
      const piece = linePiece(file, order.pieceId);
      if (order.report === 'packet') return framed(report, packet(report, file, piece));
      return framed(report, topicReport(report, file, order.report, piece));
    }
    case 'nonconformance': {
      const found = nonconformancesOf(file).find(({ id }) => id === order.nonconformanceId);
      if (!found) throw new Error('The pour has no such nonconformance.');
      return framed(report, nonconformanceReport(report, file, found));
    }
  }
}
