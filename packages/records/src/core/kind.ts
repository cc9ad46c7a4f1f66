import type { Doubt, Gate, Permission, Severity, Step } from '@castbook/contracts';
import type { Instant, Judgement, Phrase } from '@castbook/engine';
import type { Author } from '@castbook/ledger';
import type * as z from 'zod/mini';
import type { Definition, Definitions, Named } from './definitions';
import type { PourFile } from './pour-file';
import type { PlantRecord } from './record';

interface Kind<Schema extends z.ZodMiniType> extends Named<Schema> {
  /** Its path under `/api/v1`. A kind with no route is written only by Castbook itself. */
  route?: string;
  /** Who may write it. */
  permission: Permission;
}

/** Something that records refer to. It lies on its project's chain, or else on the plant's. */
export interface DefinitionKind<Schema extends z.ZodMiniType = z.ZodMiniType> extends Kind<Schema> {
  scope: 'definition';
  plural: string;
  /** Unique within the kind and project, whatever the case. */
  nameOf(data: z.output<Schema>, definitions: Definitions): string;
  projectOf?(data: z.output<Schema>, definitions: Definitions, id: string): string | undefined;
  /** True when it applies without being named, and so is loaded with every file it may touch. */
  standing?: boolean;
  /**
   * Set if it can change no verdict, status or due date, so that saving it leaves the pours alone.
   * The most that it changes is then a piece's notes and flags, or also its audit's findings.
   */
  changesOnly?: 'notes' | 'findings';
  /** Throws a `Refusal` for data that cannot be true. */
  admit?(data: z.output<Schema>, definitions: Definitions, before?: Definition): void;
  /** Beyond the fields' own `plausible` ranges. */
  doubts?(data: z.output<Schema>, before?: Definition): Doubt[];
  /** For data that says who vouched for it, and when. Throws unless that is this author, now. */
  admitSignature?(data: z.output<Schema>, author: Author, receivedAt: Instant): void;
  /** Set for a test or a check that belongs to no pour. */
  lab?: LabTraits<z.output<Schema>>;
}

/** A lab record is timed and judged like a pour's, and can wait on a tablet. It has no unique name. */
export interface LabTraits<Data> {
  /** The field that names what was tested, such as `stockpileId`. */
  subject: string;
  /** The tab of the lab on which it is entered. */
  tab: string;
  judge?(data: Data, definitions: Definitions, measuredAt: Instant): Judgement | undefined;
}

export type LabKind<Schema extends z.ZodMiniType = z.ZodMiniType> = DefinitionKind<Schema> &
  Required<Pick<DefinitionKind<Schema>, 'lab'>>;

/** An entry on its way into the ledger. */
export interface Submission<Data = unknown> {
  id: string;
  kind: string;
  data: Data;
  author: Author;
  measuredAt: Instant;
  /** When its author saved it. */
  enteredAt?: Instant;
  /** The record that it corrects. */
  corrects?: PlantRecord<Data>;
}

/** Why a record opens a nonconformance. */
export interface Cause {
  /** Failures with one key join one nonconformance, until an engineer has decided on it. */
  key: string;
  /** Every project on the pour may read it, so it names no piece, mark or project. */
  title: string;
  severity: Severity;
  /** Of one project. Defaults to the record's piece, or else to the whole pour. */
  pieceIds?: string[];
  /** Holds every piece on the pour, although the record itself belongs to one project. */
  wholePour?: boolean;
  /** What people measured. Defaults to the record itself, and to nothing for a follow-up. */
  measurementIds?: string[];
  /** Equal when a later record only repeats the same failure. Defaults to the record's id. */
  fingerprint?: string;
  /** The record that failed, if it is not the one that opens the nonconformance. */
  failureId?: string;
}

/** How a failure that opened no nonconformance stands. */
export type RoutineAnswer =
  | { state: 'answered'; note?: Phrase }
  /** Ordinary work can still answer it. The gate stays shut until it has. */
  | { state: 'awaited'; need: Phrase; gate: Gate; dueBy?: Instant }
  | { state: 'unanswered'; cause?: Cause };

/** A fact about a pour or one of its pieces. With a `pieceId`, it lies on that piece's chain. */
export interface PourKind<Schema extends z.ZodMiniType = z.ZodMiniType> extends Kind<Schema> {
  scope: 'pour';
  step: Step;
  /** A decision, which is answered by another decision and cannot be corrected or withdrawn. */
  final?: boolean;
  /** A gate counts it whenever it was entered: a plan, or data that carries its own times. */
  timeless?: boolean;
  /** It helps an engineer to decide, so its failing is no news. */
  isAid?: boolean;
  /** Keeps it on the pour's chain although it names a piece. */
  onPourChain?: boolean;
  /** Tells it from others of its kind: "Strand 7". */
  label?(data: z.output<Schema>, file: PourFile): string | undefined;
  slot?(data: z.output<Schema>): string;
  /** For a record on the pour's chain that only one project may see. */
  projectOf?(data: z.output<Schema>, file: PourFile): string | undefined;
  /** Throws for the impossible only. Bad news is never refused. */
  admit?(entry: Submission<z.output<Schema>>, file: PourFile): void;
  admitWithdrawal?(
    record: PlantRecord<z.output<Schema>>,
    file: PourFile,
    author: Author,
    at: Instant,
  ): void;
  /** Beyond the fields' own `plausible` ranges. */
  doubts?(entry: Submission<z.output<Schema>>, file: PourFile): Doubt[];
  /** `file` does not hold the entry yet. */
  judge?(entry: Submission<z.output<Schema>>, file: PourFile): Judgement | undefined;
  /** The whole input of a judgement that keeps its bulk data outside the record. */
  wholeInput?(record: PlantRecord<z.output<Schema>>, file: PourFile): unknown;
  /** Asked of every record of the kind. See `whenFailed`. */
  cause?(record: PlantRecord<z.output<Schema>>, file: PourFile): Cause | undefined;
  /** Asked of a failed record with no `cause`. Left out, only an engineer can answer it. */
  routineAnswer?(record: PlantRecord<z.output<Schema>>, file: PourFile): RoutineAnswer;
  /** Whether a second person can still see for themselves. Left out, no value is a typing slip. */
  canMeasureAgain?(record: PlantRecord<z.output<Schema>>, file: PourFile, at: Instant): boolean;
}

export type RecordKind<Schema extends z.ZodMiniType = z.ZodMiniType> =
  DefinitionKind<Schema> | PourKind<Schema>;

export function definitionKind<Schema extends z.ZodMiniType>(
  kind: Omit<DefinitionKind<Schema>, 'scope'>,
): DefinitionKind<Schema> {
  return { ...kind, scope: 'definition' };
}

export function labKind<Schema extends z.ZodMiniType>(
  kind: Omit<LabKind<Schema>, 'scope' | 'nameOf' | 'permission'>,
): LabKind<Schema> {
  return { ...kind, scope: 'definition', permission: 'measure', nameOf: () => kind.title };
}

export function isLabKind(kind: RecordKind): kind is LabKind {
  return kind.scope === 'definition' && kind.lab !== undefined;
}

export function pourKind<Schema extends z.ZodMiniType>(
  kind: Omit<PourKind<Schema>, 'scope'>,
): PourKind<Schema> {
  return { ...kind, scope: 'pour' };
}

/** For what Castbook writes on a pour, so that the pour's own file says all that reaches it. */
export const WRITTEN_BY_CASTBOOK = {
  permission: 'measure',
  step: 'plan',
  final: true,
  timeless: true,
} as const;

/** The usual `cause`: any failed verdict. */
export function whenFailed(cause: Cause): (record: PlantRecord) => Cause | undefined {
  return (record) => (record.body.judgement?.verdict === 'fail' ? cause : undefined);
}

export function isOf<Schema extends z.ZodMiniType>(
  kind: Named<Schema>,
  record: PlantRecord,
): record is PlantRecord<z.output<Schema>> {
  return record.kind === kind.name;
}

/** A record's verdict, were it corrected now to the same values or to these. */
export function judgedAsIfCorrected(
  kind: PourKind,
  record: PlantRecord,
  file: PourFile,
  data = record.body.data,
): { judgement?: Judgement } {
  const { id, author, measuredAt } = record;
  return {
    judgement: kind.judge?.(
      { id, kind: kind.name, author, measuredAt, data, corrects: record },
      file,
    ),
  };
}
