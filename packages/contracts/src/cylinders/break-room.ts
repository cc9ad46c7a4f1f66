import type { Instant } from '@castbook/engine';

/** A cylinder that waits to be broken. */
export interface DueBreak {
  pourId: string;
  pour: string;
  setId: string;
  cylinder: number;
  title: string;
  dueAt: Instant;
  opensAt?: Instant;
  closesAt?: Instant;
}
