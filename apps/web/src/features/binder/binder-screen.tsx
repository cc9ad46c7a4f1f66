import { type BinderDates, NOT_PCI_CHECKLIST } from '@castbook/contracts';
import { dayOf } from '@castbook/engine';
import { ArrowDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { DownloadLink } from '@/ui/button';
import { Columns } from '@/ui/card';
import { Screen } from '@/ui/screen';
import { Loaded } from '@/ui/states';
import { ManualCard } from './manual-card';
import { PdfCard } from './pdf-card';
import { PiecePicker } from './piece-picker';
import { ReadinessAnswer, ReadinessParts } from './readiness';

function ForTheAuditor({ usual }: { usual: BinderDates }): ReactNode {
  const [dates, setDates] = useState(usual);
  return (
    <div id="for-the-auditor" className="flex min-w-0 scroll-mt-20 flex-col gap-4">
      <PdfCard dates={dates} onChange={setDates} />
      <PiecePicker dates={dates} />
      <ManualCard today={usual.to} />
    </div>
  );
}

export function BinderScreen(): ReactNode {
  const { timeZone } = useShow();
  // In one column, these lie below every gap.
  const jump = (
    <span className="xl:hidden">
      <DownloadLink href="#for-the-auditor" icon={ArrowDown}>
        PDF and pieces
      </DownloadLink>
    </span>
  );
  return (
    <Screen title="Audit binder" back={{ href: '/audit/', label: 'Audit' }} actions={jump}>
      <Loaded query={useApi('/binder/readiness')}>
        {(readiness) => (
          <>
            <ReadinessAnswer readiness={readiness} />
            <Columns>
              <ReadinessParts readiness={readiness} />
              <ForTheAuditor
                usual={{ from: readiness.since, to: dayOf(readiness.asOf, timeZone) }}
              />
            </Columns>
            <p className="max-w-prose text-muted">{NOT_PCI_CHECKLIST}</p>
          </>
        )}
      </Loaded>
    </Screen>
  );
}
