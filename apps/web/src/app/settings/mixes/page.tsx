'use client';

import { mixKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { DefinitionList } from '@/definitions/definition-list';
import { SettingsScreen } from '@/shell/settings-screen';

export default function MixesPage(): ReactNode {
  return (
    <SettingsScreen title="Mixes">
      <DefinitionList kind={mixKind} columns={['unitWeight', 'presetTime']} />
    </SettingsScreen>
  );
}
