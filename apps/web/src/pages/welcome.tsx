import type { ReactNode } from 'react';
import { Welcome } from '@/features/people/welcome/welcome';

export default function WelcomePage(): ReactNode {
  return <Welcome />;
}
