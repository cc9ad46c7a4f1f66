import type { Board } from '@castbook/contracts';
import { dayOf, formatDay } from '@castbook/engine';
import type { ReactNode } from 'react';
import { useShow } from '@/data/session';
import { useApi } from '@/data/use-api';
import { useNow } from '@/data/use-now';
import { DailyReportButton } from '@/reports/daily-report-button';
import { PlantSearch } from '@/today/search-box';
import { TodayBoard } from '@/today/today-board';
import { Screen } from '@/ui/screen';
import { Loaded } from '@/ui/states';

export default function TodayPage(): ReactNode {
  const today = dayOf(useNow(), useShow().timeZone);
  return (
    <Screen title="Today" about={formatDay(today)} actions={<DailyReportButton />}>
      <PlantSearch />
      <Loaded query={useApi<Board>('/today')}>{(board) => <TodayBoard board={board} />}</Loaded>
    </Screen>
  );
}
