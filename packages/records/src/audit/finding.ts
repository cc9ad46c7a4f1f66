import type { FindingTopic, Step } from '@castbook/contracts';
import type { Phrase } from '@castbook/engine';
import type { PlantRecord } from '../core';

/** Something about a piece that an auditor would ask about. */
export interface AuditFinding {
  topic: FindingTopic;
  title: string;
  detail?: Phrase;
  /** The entries behind it. A gap has none. */
  records: PlantRecord[];
  /** Where it is shown in full. */
  step?: Step;
  nonconformanceId?: string;
  /** Set when it lies on a pour that the piece has left. */
  pourId?: string;
  /** Of a nonconformance, for this piece. */
  isSettled?: boolean;
}
