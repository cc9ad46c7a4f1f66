import {
  type BinderDates,
  binderDatesSchema,
  type BinderSize,
  fieldsOf,
} from '@castbook/contracts';
import { FileDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { SingleField } from '@/components/forms/single-field';
import { useApi } from '@/data/hooks/use-api';
import { PdfLink, ServerNeeded } from '@/features/reports/pdf-link';
import { counted } from '@/features/trends/words';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';

const FIELDS = fieldsOf(binderDatesSchema);

function sizeInWords({ pours, pieces }: BinderSize): string {
  if (pours === 0) return 'No concrete was placed on these dates.';
  return `These dates hold ${counted(pours, 'pour')} and ${counted(pieces, 'piece')}.`;
}

interface PdfCardProps {
  dates: BinderDates;
  onChange: (dates: BinderDates) => void;
}

/** A download cannot show a refusal, so the dates are checked before the link is offered. */
export function PdfCard({ dates, onChange }: PdfCardProps): ReactNode {
  const isComplete = binderDatesSchema.safeParse(dates).success;
  const { data, error, isPlaceholderData } = useApi(isComplete ? '/binder/size' : undefined, dates);
  const size = error || isPlaceholderData ? undefined : data;
  return (
    <Card title="The binder as a PDF">
      <ServerNeeded />
      <div className="grid grid-cols-2 gap-3">
        {FIELDS.map((field) => (
          <SingleField
            key={field.name}
            field={field}
            path={field.name}
            value={dates[field.name as keyof BinderDates]}
            onChange={(day) => onChange({ ...dates, [field.name]: String(day ?? '') })}
          />
        ))}
      </div>
      {error && <Notice tone="fail">{error.message}</Notice>}
      {!isComplete && <p className="text-muted">Give the first day and the last.</p>}
      {size && (
        <p className="text-muted">{sizeInWords(size)} A large binder takes a few minutes.</p>
      )}
      {size ? (
        <PdfLink path="/binder/pdf" query={dates} variant="primary">
          Get the PDF
        </PdfLink>
      ) : (
        <Button variant="primary" icon={FileDown} disabled>
          Get the PDF
        </Button>
      )}
    </Card>
  );
}
