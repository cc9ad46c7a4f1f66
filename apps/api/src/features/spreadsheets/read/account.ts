import type { ImportQuestion, ImportReport, ImportRequest } from '@castbook/contracts';
import { linesInWords } from './places';

export type Accounts = Pick<ImportReport, 'questions' | 'outcomes' | 'leftOut' | 'sheetsRead'>;

const MAX_QUOTED = 60;

export function quoted(text: string): string {
  const plain = text.replace(/\s+/g, ' ');
  return `"${plain.length > MAX_QUOTED ? `${plain.slice(0, MAX_QUOTED)}…` : plain}"`;
}

/** Tells a report what became of each part of a file that was not simply read. */
export class Account {
  constructor(
    readonly request: ImportRequest,
    readonly report: Accounts = { questions: [], outcomes: [], leftOut: [], sheetsRead: [] },
  ) {}

  lines(lines: number[]): string {
    return linesInWords(lines, this.report.sheetsRead);
  }

  tell(message: string): void {
    this.report.outcomes.push([message]);
  }

  ask(question: ImportQuestion): void {
    const { questions } = this.report;
    const isAsked = questions.some(
      ({ name, key }) => name === question.name && key === question.key,
    );
    if (!isAsked) questions.push(question);
  }

  isDeclined(key: string): boolean {
    return this.request.leaveOut?.includes(key) ?? false;
  }

  /** It does not stop a script. The app waits for its user's consent. */
  leaveOut(key: string, what: string, needsConsent = true): void {
    const message = `Left out: ${what}.`;
    this.report.leftOut.push({ key, message, needsConsent: needsConsent && !this.isDeclined(key) });
    this.tell(message);
  }

  /** For what may hold a value of the import. It stops a script too. */
  askToLeaveOut(key: string, what: string, question: Omit<ImportQuestion, 'name' | 'key'>): void {
    if (this.isDeclined(key)) this.leaveOut(key, what);
    else this.ask({ name: 'leaveOut', key, ...question });
  }
}
