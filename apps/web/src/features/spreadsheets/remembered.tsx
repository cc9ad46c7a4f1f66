import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import type { AnswerProps } from './questions';

/** Says that an earlier import's answers are in use, and lets the user give them afresh. */
export function Remembered({ report, answer }: AnswerProps): ReactNode {
  const show = useShow();
  if (!report.rememberedFrom) return null;
  const startOver = <Button onClick={() => answer({ memory: 'replace' })}>Ask me again</Button>;
  return (
    <Notice action={startOver}>
      The columns and units are read as in the file with the same headings that was imported on{' '}
      {show.phrase([{ at: report.rememberedFrom }])}. You can change them below.
    </Notice>
  );
}
