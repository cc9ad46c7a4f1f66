import type { Progress } from '../table/sheet';
import type { DateOrder } from '../values/calendar';

export type TemperatureUnit = 'F' | 'C';

/** Answers to what a file may leave open. A missing one is a `Refusal` with its name as field. */
export interface LoggerAnswers {
  /** The IANA zone of the logger's clock. */
  zone?: string;
  dateOrder?: DateOrder;
  unit?: TemperatureUnit;
  /** When logging began on the logger's clock, `2026-03-07 17:00`, for a file with no dates. */
  start?: string;
  /** Where a zone is marked out of its season, as CST in July: which time the clock showed. */
  clock?: 'marked' | 'local';
  /** Names from `leftOut` that the user says are temperatures. */
  takeIn?: string[];
}

/** What the file itself shows always wins over an answer. */
export interface LoggerOptions extends LoggerAnswers {
  /** Gives the answers kept for a logger, by its fingerprint. Called before anything is asked. */
  recall?: (fingerprint: string) => LoggerAnswers | undefined;
  /** The plant's or the computer's zone. It stands in for `zone`, but settles fewer doubts. */
  localZone?: string;
  onProgress?: Progress;
}

export interface LoggerChannel {
  /** Unique in the file. */
  name: string;
  unit: TemperatureUnit;
  /** Epoch milliseconds, oldest first. Two are equal only if the file gave them different values. */
  times: Float64Array;
  /** In `unit`, one for each time. */
  values: Float64Array;
  /** How many readings were set aside as sensor faults. */
  faults: number;
}

/** A column, a sensor of a long file or a sheet that holds something and was not read. */
export interface LeftOut {
  /** What `takeIn` calls it. */
  name: string;
  why: string;
  /** Its first cell. */
  example: string;
  canTakeIn: boolean;
  /** The one of the file's `warnings` that names it. */
  warning: string;
}

export interface LoggerFile {
  /** Each has at least one reading. */
  channels: LoggerChannel[];
  warnings: string[];
  leftOut: LeftOut[];
  /** The same for each export from one logger: a hash of its serial number and header layout. */
  fingerprint: string;
  serialNumber?: string;
  /** Whether the times rest on the `zone` answer, because the file states no offset or zone. */
  usedZone: boolean;
}
