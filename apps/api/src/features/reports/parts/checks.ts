import {
  asShown,
  type Check,
  type Judgement,
  lacksMixRange,
  needsConfirming,
  SOURCE_MARK_MEANINGS,
} from '@castbook/engine';
import type { Content } from 'pdfmake/interfaces';
import { aside, lines, NONE, paragraph, section, strong, table, verdictWord } from '../pdf/blocks';
import type { CitedLimit, Report } from './report';
import { reworded } from './stored-words';

export function allowedBy(report: Report, check: Check): string {
  const { lower, upper } = asShown(check, report.units);
  const source = report.cite(check);
  if (lower && upper) return `${report.value(lower)} to ${report.value(upper)} ${source}`;
  if (lower) return `at least ${report.value(lower)} ${source}`;
  return upper ? `at most ${report.value(upper)} ${source}` : source;
}

export function titleOfCheck({ title, subject }: Check): string {
  return subject ? `${title}: ${subject}` : title;
}

/** "Sweep: ¼", allowed at most ¾" [2]. Pass" */
export function checkInALine(report: Report, check: Check): Content {
  const shown = asShown(check, report.units).measured;
  const measured = shown ? `: ${report.value(shown)}` : '';
  const allowed = (check.lower ?? check.upper) ? ', allowed' : '';
  const note = check.note ? ` ${report.phrase(check.note)}` : '';
  const said = `${titleOfCheck(check)}${measured}${allowed} ${allowedBy(report, check)}.${note} `;
  return { text: [said, verdictWord(lacksMixRange(check) ? undefined : check.verdict)] };
}

export function checksTable(report: Report, checks: Check[]): Content[] {
  return table(
    { Check: 9, Measured: 3, 'Allowed [source]': 5.5, Verdict: 2.2 },
    checks.map((check) => [
      lines(titleOfCheck(check), check.note && aside(report.phrase(check.note))),
      check.measured ? strong(report.value(asShown(check, report.units).measured)) : NONE,
      allowedBy(report, check),
      verdictWord(check.verdict),
    ]),
  );
}

/** A judgement's checks and warnings. */
export function findings(report: Report, { checks, warnings }: Judgement): Content[] {
  const notes = warnings.map((each) =>
    paragraph([strong('Note: ', 'incomplete'), report.phrase(each)]),
  );
  return [...checksTable(report, checks), ...notes];
}

export function workingTable(report: Report, { working }: Judgement): Content[] {
  return table(
    { Calculation: 6, 'Formula and source': 11, Value: 3 },
    working.map(({ label, formula, source, value }) => [
      reworded(label),
      aside([formula && reworded(formula), source].filter(Boolean).join(' · ')),
      report.value(value),
    ]),
  );
}

function statusOf(report: Report, { citation }: CitedLimit): Content {
  const { mark, confirmed } = citation;
  if (needsConfirming(citation)) return strong('not yet checked against the manual', 'incomplete');
  if (!confirmed) return lines(strong(mark), aside(SOURCE_MARK_MEANINGS[mark]));
  const how = `By ${confirmed.by}, ${report.time(confirmed.at)} (${confirmed.reference})`;
  return lines(strong(`${mark}, confirmed`), aside(how));
}

/** Every limit cited so far, so it is made last. */
export function sourcesTable(report: Report): Content[] {
  const rows = report.limits.map((limit) => [
    `[${limit.number}]`,
    [...limit.titles].join('; '),
    lines(limit.citation.source, aside(limit.citation.specification)),
    statusOf(report, limit),
  ]);
  return table({ 'No.': 1, Limit: 6.5, Source: 7, 'How far checked': 6 }, rows);
}

export function sourcesSection(report: Report): Content[] {
  return section('Limits and their sources', sourcesTable(report));
}
