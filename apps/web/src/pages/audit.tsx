import type { ReactNode } from 'react';
import { LedgerChecks } from '@/bundles/ledger-checks';
import { HowToVerify, ProjectBundles } from '@/bundles/project-bundles';
import { useMay } from '@/data/session';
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
