import {
  asShown,
  type Banded,
  formatPhrase,
  formatValue,
  type Value,
  wallClockOf,
} from '@castbook/engine';
import { writeCsv } from '@castbook/readers';
import {
  describeData,
  kindNamed,
  pieceIdOf,
  type PlantRecord,
  type PourFile,
  reasonOf,
  titleOf,
} from '@castbook/records';

const ABOUT = ['Time', 'Piece', 'Entry', 'By', 'Standing', 'Record'];

function standingOf(record: PlantRecord, file: PourFile): string {
  if (record.body.corrects?.withdrawn) return 'Withdrawal';
  return file.isCurrent(record) ? 'Current' : 'Superseded';
}

function about(record: PlantRecord, file: PourFile): (string | undefined)[] {
  return [
    wallClockOf(record.measuredAt, file.plant.timeZone).replace('T', ' '),
    file.definitions.withId(pieceIdOf(record) ?? '')?.name,
    titleOf(record, file),
    record.author.name,
    standingOf(record, file),
    record.id,
  ];
}

/** Every record of a pour, in words. */
export function entriesCsv(file: PourFile): Uint8Array {
  const rows = file.records.map((record) => {
    const { data, judgement, corrects } = record.body;
    const details = describeData(kindNamed(record.kind), data, file.definitions);
    const said = details.map(({ title, value }) => `${title}: ${formatPhrase(value, file.plant)}`);
    return [
      ...about(record, file),
      judgement?.verdict,
      said.join('; '),
      corrects && reasonOf(corrects),
    ];
  });
  return writeCsv({
    name: 'Entries',
    headings: [...ABOUT, 'Verdict', 'Details', 'Reason for change'],
    rows,
  });
}

/** Every check of a pour, with its limits and their source. */
export function checksCsv(file: PourFile): Uint8Array {
  const show = (value?: Value): string | undefined => value && formatValue(value, file.plant.units);
  const figuresOf = ({ measured, lower, upper }: Banded): (string | undefined)[] =>
    [measured, lower, upper].map(show);
  const rows = file.records.flatMap((record) =>
    (record.body.judgement?.checks ?? []).map((check) => [
      ...about(record, file),
      [check.title, check.subject].filter(Boolean).join(': '),
      ...figuresOf(asShown(check, file.plant.units)),
      check.verdict,
      check.specification,
      check.source,
      check.mark,
    ]),
  );
  const headings = [
    'Check',
    'Measured',
    'Least',
    'Most',
    'Verdict',
    'Specification',
    'Source',
    'Mark',
  ];
  return writeCsv({ name: 'Checks', headings: [...ABOUT, ...headings], rows });
}
