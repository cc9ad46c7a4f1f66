import { type OwnSpecification, ownSpecificationKind } from '@castbook/records';
import { Copy } from 'lucide-react';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { specificationHref } from '@/lib/routes';

interface CopyButtonProps {
  /** Of the specification to copy. With none, the new one starts empty. */
  id?: string;
  own?: OwnSpecification;
}

export function CopyButton({ id, own }: CopyButtonProps): ReactNode {
  const router = useRouter();
  const { copyOf, limits = [], removed = [] } = own?.data ?? { copyOf: id };
  return (
    <EntryButton
      kind={ownSpecificationKind}
      preset={{ copyOf, limits, removed, version: 1 }}
      label={id ? 'Copy to edit' : 'Add an empty one'}
      icon={id ? Copy : undefined}
      variant={id && !own ? 'primary' : 'plain'}
      onSaved={({ record }) => router.push(specificationHref(record.id))}
    >
      <p>It binds a project once you choose it there, as the base or as an agency.</p>
    </EntryButton>
  );
}
