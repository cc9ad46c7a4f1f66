import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { SpreadsheetsScreen } from '@/features/spreadsheets/spreadsheets-screen';

export default function SpreadsheetsPage(): ReactNode {
  return (
    <SettingsScreen
      title="Spreadsheets"
      about="CSV, xlsx, xls or ods. Every row is checked first, and then all go in, or none."
    >
      <SpreadsheetsScreen />
    </SettingsScreen>
  );
}
