import { createHash } from 'node:crypto';
import { headingKey } from '../table/find-header';
import { headingOf, type Layout } from './layout';
import type { LoggerFile } from './logger-file';

const SERIAL_LABEL = String.raw`(?:serial|registration|\bs\/?n\b|seriennummer|(?:logger|device) id)`;
const SERIAL = new RegExp(
  String.raw`${SERIAL_LABEL}(?: ?(?:number|no|nr)\b)?[\s.:#=]*([a-z-]*\d[\w-]*)`,
  'i',
);

/** Nothing that changes from one download to the next goes into the fingerprint. */
export function identify(layout: Layout): Pick<LoggerFile, 'fingerprint' | 'serialNumber'> {
  const serialNumber = serialNumberOf(layout);
  const headings = layout.columns.map((column) => headingKey(withoutOffset(headingOf(column))));
  // A date's punctuation tells apart two programs that use the same headings.
  const dates = layout.columns.find(({ kind }) => kind === 'stamp' || kind === 'date');
  const punctuation = /[-/.]/.exec(String(dates?.sample[0]))?.[0];
  const fingerprint = createHash('sha256')
    .update(JSON.stringify([serialNumber, headings.filter(Boolean), punctuation]))
    .digest('hex');
  return { fingerprint: fingerprint.slice(0, 32), serialNumber };
}

function withoutOffset(heading: string): string {
  return heading.replace(/(GMT|UTC) ?[-+−] ?[\d:]+|\b[A-Z]{1,2}[SD]T\b/g, '');
}

function serialNumberOf({ preamble, columns }: Layout): string | undefined {
  // Campbell Scientific's first line: format, station, model, serial number.
  const campbell = /^TOA5 .*?\bCR\w+ (\d+)/.exec(preamble[0] ?? '')?.[1];
  const texts = [
    ...preamble,
    ...columns.map(headingOf),
    ...columns.map((column) => `${headingOf(column)} ${column.sample[0]}`),
  ];
  return campbell ?? texts.map((text) => SERIAL.exec(text)?.[1]).find(Boolean);
}
