import { SingleField } from '@/components/forms/single-field';
import {
  type DesignChange,
  fieldsOf,
  isRevision,
  type Revise,
  reviseSchema,
} from '@castbook/contracts';
import type { ReactNode } from 'react';

interface ReviseFieldsProps {
  changes: DesignChange[];
  value: Revise;
  onChange: (value: Revise) => void;
}

export function lacksReason(changes: DesignChange[], revise: Revise): boolean {
  return !revise.reason?.trim() && changes.some((change) => isRevision(change, revise));
}

/** What the engineer must say before a file's changes are saved as revisions. */
export function ReviseFields({ changes, value, onChange }: ReviseFieldsProps): ReactNode {
  const isAsked: Record<string, boolean> = {
    retireGone: changes.some(({ change }) => change === 'gone'),
    reason: changes.some((change) => isRevision(change, value)),
  };
  return fieldsOf(reviseSchema)
    .filter(({ name }) => isAsked[name])
    .map((field) => (
      <SingleField
        key={field.name}
        field={field.name === 'reason' ? { ...field, optional: false } : field}
        path={field.name}
        value={value[field.name as keyof Revise]}
        onChange={(given) => onChange({ ...value, [field.name]: given || undefined })}
      />
    ));
}
