import { usePourFile } from '@/data/hooks/pour-file';
import { NonconformanceScreen } from '@/features/nonconformances/nonconformance-screen';
import { useIdInAddress } from '@/lib/use-id';
import { ButtonLink } from '@/ui/button';
import { Empty, Loaded } from '@/ui/states';
import { nonconformancesOf } from '@castbook/records';
import type { ReactNode } from 'react';

export default function NonconformancePage(): ReactNode {
  const id = useIdInAddress();
  return (
    <Loaded query={usePourFile(useIdInAddress('pour'))}>
      {(file) => {
        const nonconformance = nonconformancesOf(file).find((each) => each.id === id);
        if (nonconformance) return <NonconformanceScreen key={id} {...{ file, nonconformance }} />;
        const queue = <ButtonLink href="/nonconformances/">Go to nonconformances</ButtonLink>;
        return <Empty title="This nonconformance was not found" action={queue} />;
      }}
    </Loaded>
  );
}
