import {
  asShown,
  type Banded,
  type Check,
  formatInstant,
  formatPhrase,
  formatValue,
  type Judgement,
  needsConfirming,
  type Value,
  type Verdict,
  VERDICT_NAMES,
} from '@castbook/engine';
import {
  attachmentsIn,
  describeData,
  type EntryHistory,
  kindNamed,
  mainFiguresOf,
  type PlantRecord,
  type PourFile,
  reasonOf,
  titleOf,
} from '@castbook/records';
import { element, facts, fold, table, verdictMark } from './element';

/** Shows the attachment with this hash. */
export type AttachmentLink = (hash: string) => HTMLElement;

function verdictWord(verdict?: Verdict): HTMLElement | undefined {
  return verdict && verdictMark(verdict, VERDICT_NAMES[verdict]);
}

function sourceOf(check: Check): string {
  const mark = needsConfirming(check) ? 'not yet checked against the manual' : check.mark;
  return `${check.specification}, ${check.source} (${mark})`;
}

function working(
  { checks, working: steps, warnings }: Judgement,
  { plant }: PourFile,
): HTMLElement {
  const show = (value?: Value): string => (value ? formatValue(value, plant.units) : '');
  const figuresOf = ({ measured, lower, upper }: Banded): string[] =>
    [measured, lower, upper].map(show);
  const checkRows = checks.map((check) => [
    [check.title, check.subject].filter(Boolean).join(': '),
    ...figuresOf(asShown(check, plant.units)),
    verdictWord(check.verdict),
    sourceOf(check),
  ]);
  return element(
    'div',
    table(['Check', 'Measured', 'Least', 'Most', 'Verdict', 'Source'], checkRows),
    warnings.map((warning) => element('p', formatPhrase(warning, plant))),
    table(
      ['Calculation', 'Formula', 'Value'],
      steps.map((step) => [step.label, step.formula, show(step.value)]),
    ),
  );
}

function version(record: PlantRecord, file: PourFile, linkTo: AttachmentLink): HTMLElement {
  const { data, corrects, judgement } = record.body;
  const kind = kindNamed(record.kind);
  const details = describeData(kind, data, file.definitions);
  const change =
    corrects && `${corrects.withdrawn ? 'Withdrawn' : 'Corrected'}: ${reasonOf(corrects)}`;
  return element(
    'section',
    element(
      'p.muted',
      `${record.author.name}, received ${formatInstant(record.receivedAt, file.plant.timeZone)}`,
    ),
    change && element('p', element('b', change)),
    facts(details.map(({ title, value }) => [title, formatPhrase(value, file.plant)])),
    attachmentsIn(kind, data).map(({ hash }) => linkTo(hash)),
    judgement && working(judgement, file),
  );
}

export function entryRow(
  { latest, versions }: EntryHistory,
  file: PourFile,
  linkTo: AttachmentLink,
): HTMLElement {
  const { corrects, judgement } = latest.body;
  const summary = [
    element('b', titleOf(latest, file)),
    element('span.muted', formatInstant(latest.measuredAt, file.plant.timeZone)),
    element('span', formatPhrase(mainFiguresOf(latest), file.plant)),
    corrects && element('span', corrects.withdrawn ? 'Withdrawn' : 'Corrected'),
    verdictWord(judgement?.verdict),
  ];
  return fold(summary, () => versions.map((record) => version(record, file, linkTo)));
}
