import { measure, parse } from '@castbook/contracts';
import { type Instant, type Phrase, say } from '@castbook/engine';
import { moistureOf, type MoistureTest } from '../aggregates';
import type { Definitions } from '../core';
import type { Batch } from './figures';
import { isSameShift } from './place-ticket';

const percent = measure('Free moisture', '%', { sign: 'any' });

export interface DayOfTests {
  /** The latest first. */
  tests: MoistureTest[];
  definitions: Definitions;
  timeZone: string;
}

/** An aggregate with no moisture takes its stockpile's last test of the day before it, or else the first after. */
export function withMoistureOfDay(
  batch: Batch,
  at: Instant,
  { tests, definitions, timeZone }: DayOfTests,
): { batch: Batch; notes: Phrase[] } {
  const notes: Phrase[] = [];
  const aggregates = batch.aggregates?.map((line) => {
    const name = definitions.withId(line.stockpileId ?? '')?.name;
    if (line.freeMoisture || !name) return line;
    const ofDay = tests
      .filter(({ body }) => body.data.stockpileId === line.stockpileId)
      .filter(({ measuredAt }) => isSameShift(measuredAt, at, timeZone));
    const test = ofDay.find(({ measuredAt }) => measuredAt <= at) ?? ofDay.at(-1);
    const free = test && moistureOf(test).free;
    if (!test || free === undefined) {
      notes.push(say`${name} has no free moisture on its ticket, and none from a test that day.`);
      return line;
    }
    const typed = `${Number(free.toFixed(2))}%`;
    notes.push(
      say`${name} takes ${typed} free moisture from its test of ${{ at: test.measuredAt }}.`,
    );
    return { ...line, freeMoisture: parse(percent, typed) };
  });
  return { batch: { ...batch, aggregates }, notes };
}
