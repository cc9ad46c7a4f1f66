import {
  type Citation,
  type Display,
  formatInstant,
  formatPhrase,
  formatValue,
  type Instant,
  inUnit,
  type Phrase,
  type Unit,
  type Value,
} from '@castbook/engine';
import { NONE } from '../pdf/blocks';
import { trueFractions } from '../pdf/fractions';
import type { PrintSettings } from '../print-job';

export interface CitedLimit {
  number: number;
  titles: Set<string>;
  citation: Citation;
}

const TWO_DAYS_IN_HOURS = 48;

/** One report in the making. It words things for its reader, and notes each limit that is cited. */
export class Report implements Display {
  readonly units;
  readonly timeZone;
  private readonly cited = new Map<string, CitedLimit>();

  constructor(readonly settings: PrintSettings) {
    this.units = settings.units;
    this.timeZone = settings.plant.timeZone;
  }

  value(value?: Value): string {
    if (!value) return NONE;
    return trueFractions(formatValue(value, this.units)).replaceAll(' ', '\u00a0');
  }

  /** An amount of base units, which a US reader sees in `unit`. */
  amount(base: number | undefined, unit: Unit): string {
    return this.value(base === undefined ? undefined : inUnit(base, unit));
  }

  age(hours?: number): string {
    return this.amount(hours, (hours ?? 0) < TWO_DAYS_IN_HOURS ? 'h' : 'd');
  }

  time(at?: Instant): string {
    return at ? formatInstant(at, this.timeZone).replace(/ (?=[AP]M)/, '\u00a0') : NONE;
  }

  phrase(phrase: Phrase = []): string {
    const parts = phrase.map((part) => {
      if (typeof part === 'string') return part;
      if ('at' in part) return this.time(part.at);
      // A limit comes already worded for each system of units. No user's text does.
      return 'unit' in part ? this.value(part) : trueFractions(formatPhrase([part], this));
    });
    return parts.join('');
  }

  /** `[3]`: where the limit's source stands in the report's last table. */
  cite({ title, specification, source, mark, confirmed }: Citation & { title: string }): string {
    const citation = { specification, source, mark, confirmed };
    const key = JSON.stringify(citation);
    const limit = this.cited.get(key) ?? {
      number: this.cited.size + 1,
      titles: new Set(),
      citation,
    };
    this.cited.set(key, limit);
    limit.titles.add(title);
    return `[${limit.number}]`;
  }

  get limits(): CitedLimit[] {
    return [...this.cited.values()];
  }
}
