import { LimitBook, type Limit } from '../limits';
import { Refusal } from '../refusal';
import { worstOf, type Verdict } from './verdict';
import { Worksheet, type Findings } from './worksheet';

/** Raise this, and add to `ENGINE_CORRECTIONS`, whenever the same input could give another result. */
export const ENGINE_VERSION = 2;

/** A formula or rule. Its input is plain JSON, in base units, so that a record can keep it. */
export interface Calculation<Input = never> {
  name: string;
  /** True for one that gives values only, and so has no verdict. */
  judgesNothing?: boolean;
  work(input: Input, sheet: Worksheet, limits: LimitBook): void;
}

/** A result with all that is needed to reach it again. */
export interface Judgement<Input = unknown> extends Findings {
  calculation: string;
  engine: number;
  input: Input;
  limits: Limit[];
  verdict?: Verdict;
}

export function judge<Input>(
  calculation: Calculation<Input>,
  input: Input,
  limits: readonly Limit[] = [],
): Judgement<Input> {
  const sheet = new Worksheet();
  const book = new LimitBook(limits);
  calculation.work(input, sheet, book);

  const { values, checks, working, warnings } = sheet;
  const overflow = working.find((step) => !Number.isFinite(step.value.value));
  if (overflow) throw new Refusal('input', `These inputs give no value for "${overflow.label}".`);

  return {
    calculation: calculation.name,
    engine: ENGINE_VERSION,
    verdict: calculation.judgesNothing ? undefined : worstOf(checks.map((each) => each.verdict)),
    values,
    checks,
    working,
    warnings,
    input,
    limits: book.used,
  };
}
