import type { ReactNode } from 'react';
import { useMay } from '@/data/hooks/session';
import { BinderCard } from '@/features/binder/binder-card';
import { HowToVerify, ProjectBundles } from '@/features/bundles/project-bundles';
import { LedgerChecks } from '@/features/ledger-checks/ledger-checks';
import { Screen } from '@/ui/screen';

export default function AuditPage(): ReactNode {
  const mayCheck = useMay('set-up');
  const isStaff = useMay('read-plant');
  return (
    <Screen title="Audit">
      {isStaff && <BinderCard />}
      <ProjectBundles />
      <HowToVerify />
      {mayCheck && <LedgerChecks />}
    </Screen>
  );
}
