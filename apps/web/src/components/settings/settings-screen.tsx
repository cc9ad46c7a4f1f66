import type { ComponentProps, ReactNode } from 'react';
import { Screen } from '@/ui/screen';

/** The frame of a page under "Plant". */
export function SettingsScreen(props: ComponentProps<typeof Screen>): ReactNode {
  return <Screen back={{ href: '/settings/', label: 'the plant' }} {...props} />;
}
