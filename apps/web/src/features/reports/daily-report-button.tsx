import { dailyReportQuerySchema, fieldsOf } from '@castbook/contracts';
import { dayOf } from '@castbook/engine';
import { FileText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { SingleField } from '@/components/forms/single-field';
import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { DialogButton } from '@/ui/dialog';
import { PdfLink, ServerNeeded } from './pdf-link';

const DAY_FIELD = fieldsOf(dailyReportQuerySchema).find(({ name }) => name === 'day');

function DayChoice(): ReactNode {
  const today = dayOf(useNow(), useShow().timeZone);
  const [day, setDay] = useState<unknown>(today);
  return (
    <>
      <ServerNeeded />
      {DAY_FIELD && <SingleField field={DAY_FIELD} path="day" value={day} onChange={setDay} />}
      <PdfLink path="/reports/daily" query={{ day: String(day ?? '') }} variant="primary">
        Get the PDF
      </PdfLink>
    </>
  );
}

export function DailyReportButton(): ReactNode {
  return (
    <DialogButton icon={FileText} label="Daily report">
      {() => <DayChoice />}
    </DialogButton>
  );
}
