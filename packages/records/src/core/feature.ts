import type { Gate, Step } from '@castbook/contracts';
import type { Instant, Phrase, Verdict } from '@castbook/engine';
import type * as z from 'zod/mini';
import type { PourKind, RecordKind, Submission } from './kind';
import type { PourFile } from './pour-file';
import type { PlantRecord, RecordBody } from './record';

/** A record that Castbook writes by itself, in the same transaction as its cause. */
export interface FollowUp {
  kind: PourKind;
  data: unknown;
}

export function followUp<Schema extends z.ZodMiniType>(
  kind: PourKind<Schema>,
  data: z.output<Schema>,
): FollowUp {
  return { kind, data };
}

/** One thing that a gate needs. */
export interface GateCondition {
  /** Stable, and unique within the gate and piece. An override names it. */
  key: string;
  /** What is needed, with no piece's name in it: "Release strength". */
  title: string;
  /** The work that meets it, for "Next": "Stress the strands". The title, if left out. */
  task?: string;
  /** It takes hours or days, so other work is offered first. */
  takesTime?: boolean;
  verdict: Verdict;
  /** Exactly what is missing or failed. */
  detail?: Phrase;
  /** Where to mend it. */
  step: Step;
  pieceId?: string;
  projectId?: string;
  nonconformanceId?: string;
  /** Set when it is mended on a pour that the piece has left. */
  pourId?: string;
  /** How it stands changes at this time. Until then, what it lacks is only awaited. */
  dueBy?: Instant;
  /** For what is not the plant's engineer's to waive, such as the owner's hold. */
  cannotBeOverridden?: boolean;
  /**
   * The failed records behind a `fail`. Once an engineer has accepted them all, the condition
   * takes `verdictOtherwise`: what it would be had they passed.
   */
  failures?: PlantRecord[];
  verdictOtherwise?: Verdict;
}

export interface GateQuestion {
  gate: Gate;
  /** When the work is, or was, done. */
  at: Instant;
  /** The piece to ship. The other gates are for the whole pour. */
  pieceId?: string;
  /** The moment of asking, if that is later than the work. */
  now?: Instant;
}

/** Something that a certificate says. */
export interface Remark {
  title: string;
  detail: Phrase;
  /** True if it keeps the certificate from being clean. Otherwise it is a note. */
  isException?: boolean;
  step?: Step;
  nonconformanceId?: string;
  pourId?: string;
}

/** Work that falls due at a time. It is listed until the file no longer gives it. */
export interface DueWork {
  /** Unique within the pour. */
  key: string;
  title: string;
  step: Step;
  dueAt: Instant;
  /** The window in which it should be done. */
  opensAt?: Instant;
  closesAt?: Instant;
  nonconformanceId?: string;
  pieceId?: string;
  projectId?: string;
}

/** One part of the plant's day. All of it is pure, and runs on the tablet as on the server. */
export interface Feature {
  kinds: RecordKind[];
  /** Sees every entry of any kind, and may throw. */
  admit?(entry: Submission, file: PourFile): void;
  /** What a reader should know of how the work was done. It is kept, and changes no verdict. */
  flags?(entry: Submission, kind: PourKind, file: PourFile): Phrase[];
  /** Sees every new record of any kind, withdrawals too. `file` holds it. */
  react?(record: PlantRecord, file: PourFile): FollowUp[];
  /** As `react`, where writing one follow-up may change the next. It is asked until it gives none. */
  reactInTurn?(record: PlantRecord, file: PourFile): FollowUp | undefined;
  conditions?(question: GateQuestion, file: PourFile): GateCondition[];
  /**
   * One of its own records, judged by what the file now holds its pieces to. Undefined leaves it
   * as it was judged.
   */
  judgeAgain?(record: PlantRecord, file: PourFile): Partial<RecordBody> | undefined;
  remarks?(file: PourFile, pieceId: string): Remark[];
  /** Runs after every write, so it must be quick. */
  due?(file: PourFile): DueWork[];
}
