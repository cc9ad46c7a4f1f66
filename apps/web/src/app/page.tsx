'use client';

import type { ReactNode } from 'react';
import { Screen } from '@/ui/screen';

export default function TodayPage(): ReactNode {
  return <Screen title="Today">{null}</Screen>;
}
