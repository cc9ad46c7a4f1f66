import type { Day, Instant } from '@castbook/engine';

/** What an auditor looks at, in the order in which it is shown. */
export const READINESS_TOPIC_NAMES = {
  shipped: 'Shipped pieces',
  nonconformances: 'Nonconformances',
  actions: 'Corrective actions',
  results: 'Gradings and instrument checks',
  calibrations: 'Calibrations',
  certifications: 'Certifications',
  suppliers: 'Welders and strand suppliers',
  cylinders: 'Cylinder breaks',
  routine: 'Routine tests',
  tickets: 'Batch tickets',
  limits: 'Limits',
  manual: 'QC manual',
} as const;

export type ReadinessTopic = keyof typeof READINESS_TOPIC_NAMES;

export interface ReadinessItem {
  name: string;
  detail: string;
  /** The screen on which it is put right. */
  href: string;
}

/** Items that have the same thing the matter with them. */
export interface ReadinessLine {
  title: string;
  /** False for what is in order today, and soon will not be. */
  isGap: boolean;
  items: ReadinessItem[];
}

export interface ReadinessPart {
  topic: ReadinessTopic;
  /** The gaps first. With none, the part is in order. */
  lines: ReadinessLine[];
}

export interface Readiness {
  asOf: Instant;
  /** Missed tests and the limits in use are looked for from this day. */
  since: Day;
  answer: 'ready' | 'not-ready' | 'nothing-recorded';
  headline: string;
  gapCount: number;
  /** Only those that the plant uses. */
  parts: ReadinessPart[];
}
