import { EntryButton } from '@/components/forms/entry-form';
import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { pourHref } from '@/lib/routes';
import { dayOf } from '@castbook/engine';
import { pourPlanKind } from '@castbook/records';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';

interface PlanPourProps {
  bedId?: string;
  variant?: 'plain' | 'primary';
}

export function PlanPourButton({ bedId, variant = 'plain' }: PlanPourProps): ReactNode {
  const router = useRouter();
  const plannedFor = dayOf(useNow(), useShow().timeZone);
  return (
    <EntryButton
      kind={pourPlanKind}
      preset={bedId ? { bedId } : undefined}
      initial={{ plannedFor }}
      variant={variant}
      label="Plan a pour"
      onSaved={({ record }) => router.push(pourHref(record.id))}
    />
  );
}
