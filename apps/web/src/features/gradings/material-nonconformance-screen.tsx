import { EntryButton } from '@/components/forms/entry-form';
import { JudgementSummary } from '@/components/judgements/judgement';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { pourHref } from '@/lib/routes';
import { useIdInAddress } from '@/lib/use-id';
import { Card } from '@/ui/card';
import { Screen } from '@/ui/screen';
import { Loaded, Notice } from '@/ui/states';
import { TextLink } from '@/ui/text-link';
import { GRADING_DECISION_NAMES } from '@castbook/contracts';
import { formatDay } from '@castbook/engine';
import {
  GRADING_OUT,
  materialDecisionKind,
  type MaterialNonconformanceDetail,
} from '@castbook/records';
import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { DecisionBadge } from './material-queue';

function Decision({ id, decision }: MaterialNonconformanceDetail): ReactNode {
  const show = useShow();
  if (!decision) {
    const decide = (
      <EntryButton
        kind={materialDecisionKind}
        preset={{ nonconformanceId: id }}
        variant="primary"
        icon={Scale}
        label="Decide"
      >
        <p>
          One decision answers for every pour that is named. Each piece&apos;s certificate shows it
          as an exception. A pour whose owner must concur gets a nonconformance of its own.
        </p>
      </EntryButton>
    );
    return (
      <Notice tone="fail" action={decide}>
        No piece of the pours below can ship until an engineer has decided.
      </Notice>
    );
  }
  return (
    <Card title={GRADING_DECISION_NAMES[decision.decision]}>
      <p className="whitespace-pre-line">{decision.reason}</p>
      {decision.correctiveAction && (
        <p className="whitespace-pre-line">
          <b>What was done about the material:</b> {decision.correctiveAction}
        </p>
      )}
      <p className="text-muted">
        Decided by {decision.by}, {show.instant(decision.at)}.
      </p>
    </Card>
  );
}

function NamedPours({
  pours,
  stockpile,
  lastGood,
  nextGood,
}: MaterialNonconformanceDetail): ReactNode {
  const show = useShow();
  return (
    <Card title={`Pours that used ${stockpile}`}>
      <p className="text-muted">
        {lastGood
          ? `Its last good test was on ${show.instant(lastGood)}. `
          : 'It had no good test before this one. '}
        {nextGood
          ? `It passed again on ${show.instant(nextGood)}.`
          : 'Until it passes again, every new pour that uses it is named too.'}
      </p>
      {pours.length === 0 && <p className="font-medium">No pour has used it in that time.</p>}
      <ul className="grid gap-x-6 empty:hidden sm:grid-cols-2 xl:grid-cols-4">
        {pours.map(({ id, name, plannedFor }) => (
          <li key={id} className="flex items-center gap-3">
            <TextLink href={pourHref(id)}>{name}</TextLink>
            <span className="text-muted">{formatDay(plannedFor)}</span>
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function MaterialNonconformanceScreen(): ReactNode {
  const show = useShow();
  const id = useIdInAddress();
  return (
    <Loaded query={useApi(id ? `/material-nonconformances/${id}` : undefined)}>
      {(detail) => (
        <Screen
          title={detail.name}
          about={`${GRADING_OUT}: ${detail.stockpile}`}
          back={{ href: '/nonconformances/', label: 'nonconformances' }}
          actions={<DecisionBadge {...detail} />}
        >
          <Decision {...detail} />
          <NamedPours {...detail} />
          {detail.failures.map(({ id: recordId, measuredAt, author, body }) => (
            <Card
              key={recordId}
              title={`Sieve analysis of ${show.instant(measuredAt)}, by ${author.name}`}
            >
              {body.judgement && <JudgementSummary judgement={body.judgement} />}
            </Card>
          ))}
        </Screen>
      )}
    </Loaded>
  );
}
