import { BookOpenCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { BINDER_HREF } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Card } from '@/ui/card';

export function BinderCard(): ReactNode {
  const open = (
    <ButtonLink href={BINDER_HREF} variant="primary" icon={BookOpenCheck}>
      Open the binder
    </ButtonLink>
  );
  return (
    <Card title="Audit binder" actions={open}>
      <p className="text-muted">
        See whether the whole plant is ready for an auditor today, and print its records for any
        dates.
      </p>
    </Card>
  );
}
