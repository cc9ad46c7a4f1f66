import { formatDay } from '@castbook/engine';
import { bedOf, planOf, strandGroupsOf } from '@castbook/records';
import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePourFile } from '@/data/hooks/pour-file';
import { OperatorSheet } from '@/features/stressing/operator-sheet';
import { pourHref } from '@/lib/routes';
import { useIdInAddress } from '@/lib/use-id';
import { Button } from '@/ui/button';
import { Screen } from '@/ui/screen';
import { Empty, Loaded } from '@/ui/states';

export default function OperatorSheetPage(): ReactNode {
  return (
    <Loaded query={usePourFile(useIdInAddress())}>
      {(file) => (
        <Screen
          title={`Stressing sheet, pour ${planOf(file).name}`}
          about={`${bedOf(file).name} · ${formatDay(planOf(file).plannedFor)}`}
          back={{ href: pourHref(file.id, 'stressing'), label: 'stressing' }}
          actions={
            <Button variant="primary" icon={Printer} onClick={() => window.print()}>
              Print
            </Button>
          }
        >
          {strandGroupsOf(file).length === 0 && <Empty title="No stressing sheet yet" />}
          {strandGroupsOf(file).map((group) => (
            <OperatorSheet key={group.id} {...{ file, group }} />
          ))}
        </Screen>
      )}
    </Loaded>
  );
}
