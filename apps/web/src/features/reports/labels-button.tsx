import {
  fieldsOf,
  labelOptionsSchema,
  type Paper,
  refusalsOf,
  usualPaperOf,
} from '@castbook/contracts';
import { QrCode } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { SingleField } from '@/components/forms/single-field';
import { dataOf, type Values } from '@/components/forms/values';
import type { Query } from '@/data/api/client';
import { useActor } from '@/data/hooks/session';
import { DialogButton } from '@/ui/dialog';
import { PdfLink, ServerNeeded } from './pdf-link';

interface Labels {
  pourId: string;
  of: 'pieces' | 'cylinders';
  /** One piece, or one set of cylinders. */
  only?: string;
}

const SHEETS: Record<Labels['of'], Record<Paper, string>> = {
  pieces: { letter: 'Avery 5163, 10 to a sheet', a4: 'Avery L7163, 14 to a sheet' },
  cylinders: { letter: 'Avery 5160, 30 to a sheet', a4: 'Avery L7160, 21 to a sheet' },
};

const FIELDS = fieldsOf(labelOptionsSchema);

function LabelOptions({ pourId, of, only }: Labels): ReactNode {
  const { plant, units } = useActor();
  const [values, setValues] = useState<Values>({});
  const options = dataOf(FIELDS, values, units) as Query & { paper?: Paper };
  const refusals = refusalsOf(labelOptionsSchema, options);
  return (
    <>
      <ServerNeeded />
      {FIELDS.map((field) => (
        <SingleField
          key={field.name}
          field={field}
          path={field.name}
          value={values[field.name]}
          error={refusals.find((refusal) => refusal.field === field.name)?.message}
          onChange={(value) => setValues({ ...values, [field.name]: value })}
        />
      ))}
      <p>
        Print at actual size on {SHEETS[of][options.paper ?? usualPaperOf(plant)]}, or its like.
      </p>
      {refusals.length === 0 && (
        <PdfLink
          path={`/pours/${pourId}/labels/${of}`}
          query={{ ...options, only }}
          variant="primary"
        >
          Get the PDF
        </PdfLink>
      )}
    </>
  );
}

export function LabelsButton({ label, ...labels }: Labels & { label: string }): ReactNode {
  return (
    <DialogButton icon={QrCode} label={label}>
      {() => <LabelOptions {...labels} />}
    </DialogButton>
  );
}
