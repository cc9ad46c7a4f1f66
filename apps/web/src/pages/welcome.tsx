import type { ReactNode } from 'react';
import { Welcome } from '@/accounts/welcome/welcome';

export default function WelcomePage(): ReactNode {
  return <Welcome />;
}
