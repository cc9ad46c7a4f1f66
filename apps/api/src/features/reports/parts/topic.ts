import type { Step } from '@castbook/contracts';
import type { LinePiece, PourFile } from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import type { Report } from './report';

/** A part of the job. It is a report of its own, and a section of each piece's packet. */
export interface Topic {
  step: Step;
  /** The screen that shows it for a pour. */
  path: string;
  /** Of these pieces, and of what they share. */
  body(report: Report, file: PourFile, pieces: LinePiece[]): Content[];
  /** The formulas behind its results. */
  working?(report: Report, file: PourFile, pieces: LinePiece[]): Content[];
}
