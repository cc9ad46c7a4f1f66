import { useMay } from '@/data/hooks/session';
import { DialogButton } from '@/ui/dialog';
import { type LabKind, sieveAnalysisKind } from '@castbook/records';
import { Pencil, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { MoistureForm } from './moisture-form';
import { SieveForm } from './sieve-form';
import type { TestFormProps } from './use-test-form';

type TestButtonProps = { kind: LabKind } & Omit<TestFormProps, 'onSaved'>;

/** Opens the form for a new test of a stockpile, or for the correction of one. */
export function TestButton({ kind, ...form }: TestButtonProps): ReactNode {
  if (!useMay(kind.permission)) return null;
  const isSieving = kind.name === sieveAnalysisKind.name;
  const TestForm = isSieving ? SieveForm : MoistureForm;
  return (
    <DialogButton
      wide={isSieving}
      icon={form.corrects ? Pencil : Plus}
      label={form.corrects ? 'Correct' : kind.title}
      title={`${kind.title}: ${form.stockpile.name}`}
    >
      {(close) => <TestForm {...form} onSaved={close} />}
    </DialogButton>
  );
}
