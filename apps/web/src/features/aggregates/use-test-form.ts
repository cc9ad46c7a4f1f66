import { type EntryFormState, useEntryForm } from '@/components/forms/use-entry-form';
import type { Definitions, LabKind, PlantRecord, Stockpile } from '@castbook/records';

export interface TestFormProps {
  stockpile: Stockpile;
  definitions: Definitions;
  corrects?: PlantRecord;
  onSaved: () => void;
}

export function useTestForm(kind: LabKind, props: TestFormProps): EntryFormState {
  const { stockpile, corrects, onSaved } = props;
  return useEntryForm({
    kind,
    corrects,
    onSaved,
    askTime: true,
    preset: { stockpileId: stockpile.id },
  });
}
