import { SEVERITY_NAMES } from '@castbook/contracts';
import { distinctFailuresOf, planOf, recordsNaming } from '@castbook/records';
import { Rows3 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useMay, useShow } from '@/data/hooks/session';
import { useSeenOnOpening } from '@/features/alerts/use-seen-on-opening';
import { AsBuiltChecks } from '@/features/as-built/as-built-checks';
import { History } from '@/features/history/history';
import { PdfLink } from '@/features/reports/pdf-link';
import { nonconformanceHref, pourHref } from '@/lib/routes';
import { Button, ButtonLink } from '@/ui/button';
import { Card, Columns } from '@/ui/card';
import { Screen } from '@/ui/screen';
import { Notice } from '@/ui/states';
import { NeedBadge } from './badges';
import type { CaseProps } from './case';
import { Closing } from './closing';
import { EarlierCases } from './earlier-cases';
import { Evidence } from './evidence';
import { PiecesCard } from './pieces-card';
import { RestOfLine } from './rest-of-line';
import { SlipsToConfirm } from './slips-to-confirm';
import { SuggestedCauses } from './suggested-causes';

const STACK = 'flex min-w-0 flex-col gap-4';

export function NonconformanceScreen(props: CaseProps): ReactNode {
  const { file, nonconformance } = props;
  const { id, name, headline, severity, need, openedAt } = nonconformance;
  const show = useShow();
  const mayDecide = useMay('decide');
  const failureIds = distinctFailuresOf(nonconformance).map((failure) => failure.id);
  // The page updates by itself, so a failure may join below the fold while the engineer reads.
  const [seenIds, setSeenIds] = useState(failureIds);
  const hasUnseen = mayDecide && failureIds.some((each) => !seenIds.includes(each));
  const steps = recordsNaming(file, id);
  useSeenOnOpening(nonconformanceHref(file.id, id));

  return (
    <Screen
      title={`${name}: ${headline}`}
      badge={<NeedBadge need={need} />}
      about={`${SEVERITY_NAMES[severity]} · Opened ${show.instant(openedAt)}`}
      back={{ href: '/nonconformances/', label: 'nonconformances' }}
      actions={
        <>
          <PdfLink path={`/pours/${file.id}/nonconformances/${id}/report`}>Report</PdfLink>
          <ButtonLink href={pourHref(file.id)} icon={Rows3}>
            Pour {planOf(file).name}
          </ButtonLink>
        </>
      }
    >
      {hasUnseen && (
        <Notice
          tone="fail"
          action={<Button onClick={() => setSeenIds(failureIds)}>I have reviewed it</Button>}
        >
          Another failure has joined since you opened this page.
        </Notice>
      )}
      <SlipsToConfirm file={file} />
      <Closing {...props} />
      <PiecesCard {...props} seenIds={seenIds} />
      <Columns>
        <div className={STACK}>
          <Evidence {...props} />
          <RestOfLine {...props} />
        </div>
        <div className={STACK}>
          <SuggestedCauses {...props} />
          <AsBuiltChecks {...props} />
          <EarlierCases {...props} />
          {steps.length > 0 && (
            <Card title="Every step">
              <History file={file} records={steps} />
            </Card>
          )}
        </div>
      </Columns>
    </Screen>
  );
}
