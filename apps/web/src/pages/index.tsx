import { useShow } from '@/data/hooks/session';
import { useBoard } from '@/data/hooks/use-board';
import { useNow } from '@/data/hooks/use-now';
import { TruckloadLink } from '@/features/deliveries/truckload-link';
import { PlanPourButton } from '@/features/pours/plan-pour-button';
import { DailyReportButton } from '@/features/reports/daily-report-button';
import { PlantSearch } from '@/features/today/search-box';
import { TodayBoard } from '@/features/today/today-board';
import { Screen } from '@/ui/screen';
import { Loaded } from '@/ui/states';
import { dayOf, formatDay } from '@castbook/engine';
import type { ReactNode } from 'react';

export default function TodayPage(): ReactNode {
  const today = dayOf(useNow(), useShow().timeZone);
  const query = useBoard();
  const beds = query.data?.beds ?? [];
  // A free bed has a button of its own.
  const isEveryBedBusy = beds.length > 0 && beds.every(({ pours }) => pours.length > 0);
  return (
    <Screen
      title="Today"
      about={formatDay(today)}
      actions={
        <>
          {isEveryBedBusy && <PlanPourButton />}
          <TruckloadLink />
          <DailyReportButton />
        </>
      }
    >
      <PlantSearch />
      <Loaded query={query}>{(board) => <TodayBoard board={board} />}</Loaded>
    </Screen>
  );
}
