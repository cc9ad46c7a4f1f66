import { labHref } from '@/lib/routes';
import { Screen } from '@/ui/screen';
import { Tabs } from '@/ui/tabs';
import type { ComponentProps, ReactNode } from 'react';

const TABS = {
  aggregates: 'Aggregates',
  batching: 'Batching',
  instruments: 'Instruments',
  routine: 'Routine',
};

type LabScreenProps = { tab: keyof typeof TABS } & Omit<ComponentProps<typeof Screen>, 'title'>;

/** The frame of every tab of the lab. */
export function LabScreen({ tab, children, ...screen }: LabScreenProps): ReactNode {
  const tabs = Object.entries(TABS).map(([name, label]) => ({
    href: labHref(name),
    label,
    isCurrent: name === tab,
  }));
  return (
    <Screen title="Lab" {...screen}>
      <Tabs label="Parts of the lab" tabs={tabs} />
      {children}
    </Screen>
  );
}
