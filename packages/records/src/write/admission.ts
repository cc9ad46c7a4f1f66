import { answersIn, type Doubt, type Entry, fieldsOf, isTyped, Problem } from '@castbook/contracts';
import { type Instant, inUnit, MINUTE_MS, Refusal, say } from '@castbook/engine';
import type { Author } from '@castbook/ledger';
import { type Definitions, isOfType, type RecordKind, referencesIn } from '../core';

/** Who writes, and when by the clock of whoever keeps the record. */
export interface Writing {
  author: Author;
  receivedAt: Instant;
}

const CLOCK_ALLOWANCE_MS = 5 * MINUTE_MS;

export function isInFuture(at: Instant, now: Instant): boolean {
  return Date.parse(at) > Date.parse(now) + CLOCK_ALLOWANCE_MS;
}

export function timeMeasured(entry: Entry, { receivedAt }: Writing, before?: Instant): Instant {
  const measuredAt = entry.measuredAt ?? before ?? receivedAt;
  if (isInFuture(measuredAt, receivedAt)) {
    throw new Refusal(
      'measuredAt',
      "This time is in the future. Check it, and the device's clock.",
    );
  }
  return measuredAt;
}

export function refuseUnknownReferences(
  kind: RecordKind,
  data: unknown,
  definitions: Definitions,
): void {
  for (const reference of referencesIn(kind, data)) {
    const named = definitions.withId(reference.id);
    if (named?.kind === reference.kind && isOfType(named, reference.ofType)) continue;
    const what = (reference.ofType ?? reference.kind).replaceAll('-', ' ');
    throw new Refusal(reference.path, `The plant has no such ${what}.`);
  }
}

/** The quantities that lie outside their field's plausible range. */
export function implausibleIn(kind: Pick<RecordKind, 'schema'>, data: unknown): Doubt[] {
  return answersIn(fieldsOf(kind.schema), data as object).flatMap(({ path, field, value }) => {
    const { input, title } = field;
    if (input.type !== 'quantity' || !input.plausible || !isTyped(value)) return [];
    const [min, max] = input.plausible;
    const shown = inUnit(value.value, input.unit).value;
    if (shown >= min && shown <= max) return [];
    const side = shown < min ? 'low' : 'high';
    return { field: path, question: say`${title} of ${value.typed} is unusually ${side}.` };
  });
}

/** Asks once. Gives the doubts that the author has confirmed, to be kept with the record. */
export function confirmedDoubts(entry: Entry, doubts: Doubt[]): Doubt[] | undefined {
  const [first] = doubts;
  if (!first) return undefined;
  if (entry.confirmed) return doubts;
  if (entry.isQueued) return doubts.map((doubt) => ({ ...doubt, unasked: true }));
  const message = 'This value is unlikely. Check it, and send it as confirmed if it is right.';
  throw new Problem('doubted', message, { field: first.field, doubts });
}
