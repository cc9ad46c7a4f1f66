import { now } from '@/data/offline/clock';
import { type Actor, detailsOf, type Doubt, type Entry } from '@castbook/contracts';
import { type Instant, unitFor, type Verdict, withUnit } from '@castbook/engine';
import {
  draftRecord,
  type GridCell,
  kindNamed,
  type LinePiece,
  parseEntry,
  type PourFile,
  type PourKind,
} from '@castbook/records';

/** What is in a cell and is not saved yet. It keeps the time at which it was measured. */
export interface Typed {
  id: string;
  text: string;
  measuredAt: Instant;
  inSun?: boolean;
}

export interface Trial {
  /** Undefined if nothing limits it, or if it cannot be saved. */
  verdict?: Verdict;
  doubts: Doubt[];
  error?: string;
}

export function keyOfCell(piece: LinePiece, { column }: GridCell): string {
  return `${piece.id} ${column.key}`;
}

export function nameOfCell(piece: LinePiece, { column }: GridCell): string {
  return `${piece.name}, ${column.title}`;
}

/** A tape is read to a fraction, and nothing follows one. */
export function isWholeReading(text: string): boolean {
  return /\d\/(2|4|8|16|32)$/.test(text);
}

export function entryOfCell({ entry, column }: GridCell, typed: Typed, actor: Actor): Entry {
  const { id, text, measuredAt, inSun } = typed;
  const data = {
    ...entry.data,
    [entry.field]: withUnit(text, unitFor(column.unit, actor.units)),
    ...(column.step === 'camber' && inSun && { inSun }),
  };
  // The user is asked about every unlikely value before any is saved.
  return { id, kind: entry.kind, measuredAt, data, confirmed: true };
}

/** How a reading would be judged, or why it would be refused. */
export function tryCell(file: PourFile, cell: GridCell, typed: Typed, actor: Actor): Trial {
  try {
    const entry = parseEntry({ ...entryOfCell(cell, typed, actor), pourId: file.id });
    const writing = { author: actor, receivedAt: now() };
    const { body } = draftRecord(kindNamed(entry.kind) as PourKind, entry, file, writing);
    return { verdict: body.judgement?.verdict, doubts: body.confirmedDoubts ?? [] };
  } catch (error) {
    const problem = detailsOf(error);
    if (!problem) throw error;
    return { doubts: [], error: problem.message };
  }
}
