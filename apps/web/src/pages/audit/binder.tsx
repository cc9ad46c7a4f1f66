import type { ReactNode } from 'react';
import { BinderScreen } from '@/features/binder/binder-screen';

export default function BinderPage(): ReactNode {
  return <BinderScreen />;
}
