import type { ReactNode } from 'react';
import { ButtonLink } from '@/ui/button';
import { Empty } from '@/ui/states';

export default function NotFound(): ReactNode {
  return (
    <Empty title="There is no such page" action={<ButtonLink href="/">Go to Today</ButtonLink>} />
  );
}
