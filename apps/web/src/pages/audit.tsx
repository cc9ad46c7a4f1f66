import type { ReactNode } from 'react';
import { useMay } from '@/data/hooks/session';
import { HowToVerify, ProjectBundles } from '@/features/bundles/project-bundles';
import { LedgerChecks } from '@/features/ledger-checks/ledger-checks';
import { Screen } from '@/ui/screen';

export default function AuditPage(): ReactNode {
  const mayCheck = useMay('set-up');
  return (
    <Screen title="Audit">
      <ProjectBundles />
      <HowToVerify />
      {mayCheck && <LedgerChecks />}
    </Screen>
  );
}
