import { type JudgedCondition, type PourFile, referableIn, referralKind } from '@castbook/records';
import { Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntriesButton } from '@/components/forms/entries-button';

interface ReferProps {
  file: PourFile;
  /** All of one pour. */
  conditions: JudgedCondition[];
}

/** For failures that opened no nonconformance by themselves, as when their limit came afterward. */
export function ReferButton({ file, conditions }: ReferProps): ReactNode {
  const failures = conditions.flatMap((condition) => referableIn(file, condition));
  return (
    <EntriesButton
      file={file.otherPours.find(({ id }) => id === conditions[0]?.pourId) ?? file}
      kind={referralKind}
      presets={[...new Set(failures.map(({ id }) => id))].map((recordId) => ({ recordId }))}
      icon={Send}
      label="Send to an engineer"
      submitLabel="Send"
    >
      <p>This opens a nonconformance, so that an engineer can decide on it.</p>
    </EntriesButton>
  );
}
