import {
  EMPTY_CHAIN,
  problemWith,
  type ChainHead,
  type Sha256,
  type Subject,
} from '@castbook/ledger';
import type { BundleRecord } from './format';

/** Follows many chains at once, a record at a time, and tells where each one first breaks. */
export class ChainWalker {
  readonly heads = new Map<Subject, ChainHead>();
  readonly broken = new Set<Subject>();

  constructor(private readonly sha256?: Sha256) {}

  step(record: BundleRecord): string | undefined {
    const { subject, sequence, hash } = record;
    const head = this.heads.get(subject) ?? EMPTY_CHAIN;
    this.heads.set(subject, { length: sequence, hash });
    if (this.broken.has(subject)) return undefined;

    const problem = problemWith(record, head, this.sha256);
    if (problem) this.broken.add(subject);
    return problem;
  }
}
