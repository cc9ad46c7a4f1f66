import { Refusal } from '@castbook/engine';
import { filledCells, type RawRow, textAt } from '../table/sheet';
import { kindOf } from './cell-kind';
import { evidenceIn } from './evidence';
import { counted } from './phrases';
import type { Group, Plan } from './plan';
import { markedUnit } from './units';
import { isTimeHeading, SUMMARY } from './words';

const MAX_UNREAD_SHARE = 0.05;
const MAX_REMARKS = 50;

/** Accounts for the rows among the readings that gave none, so that nothing is lost unseen. */
export class OtherRows {
  /** The first lines of words among or below the readings, which may state the zone. */
  readonly remarks: string[] = [];
  private read = 0;
  private unread = 0;
  /** Labelled rows since the last reading. If no reading follows, they were a footer. */
  private labelled = 0;
  private firstUnread: RawRow | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly warnings: string[],
  ) {}

  noteRead(): void {
    this.read++;
    this.unread += this.labelled;
    this.labelled = 0;
  }

  noteUnread(row: RawRow, { channels }: Group): void {
    const hasReading = channels.some(({ index }) => kindOf(row.cells[index] ?? '') === 'number');
    if (!hasReading || this.isSummary(row)) return;
    this.firstUnread ??= row;
    if (/^\p{L}\D*$/u.test(this.labelOf(row))) this.labelled++;
    else this.unread++;
  }

  noteRemark(row: RawRow): void {
    if (this.remarks.length >= MAX_REMARKS || kindOf(filledCells(row)[0] ?? '') !== 'text') return;
    const remark = filledCells(row).join(' ').slice(0, 500);
    if (!this.remarks.includes(remark)) this.remarks.push(remark);
  }

  isSummary(row: RawRow): boolean {
    return SUMMARY.test(this.labelOf(row));
  }

  /** A repeat of the header is passed over. A different header ends the readings. */
  startsAnotherTable(row: RawRow): boolean {
    const texts = row.cells.map(String);
    const isHeader =
      texts.length > 1 &&
      texts.some(isTimeHeading) &&
      texts.every((text) => ['text', 'blank'].includes(kindOf(text)));
    const { header, preamble } = this.plan.layout;
    if (!isHeader || preamble.includes(texts.filter(Boolean).join(' '))) return false;
    if (header.some(({ cells }) => cells.join() === texts.join())) return false;

    const isEvents = texts.some((text) => /event|alarm|note|comment|\b(max|min)/i.test(text));
    const isLog = texts.some(
      (text) =>
        evidenceIn(text, Boolean(markedUnit(text))) !== 'none' || /^ch(annel)? ?\d/i.test(text),
    );
    if (isLog && (!isEvents || texts.length === header.at(-1)?.cells.length)) {
      throw new Refusal(
        'file',
        `A second table of temperatures, with other headings, starts on line ${row.line}. Save each table as its own file or sheet.`,
      );
    }
    this.warnings.push(`Another table starts on line ${row.line}. It was not read.`);
    return true;
  }

  report(): void {
    if (this.unread === 0 || !this.firstUnread) return;
    const { line, cells } = this.firstUnread;
    const cause = this.plan.layout.fixedWidth ? 'a cell is missing or ' : '';
    const example = cells.join(' ').slice(0, 60).trim();
    const problem = `In ${counted(this.unread, 'row')}, ${cause}the date and time cannot be read, first on line ${line} (“${example}”).`;
    const isMany = this.unread > 3 && this.unread > this.read * MAX_UNREAD_SHARE;
    if (isMany) throw new Refusal('file', problem);
    this.warnings.push(`${problem} Those readings were left out.`);
  }

  private labelOf(row: RawRow): string {
    return this.plan.sensorColumns.includes(0) ? '' : textAt(row, 0);
  }
}
