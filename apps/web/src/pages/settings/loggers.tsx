import type { ReactNode } from 'react';
import { LoggerUpload } from '@/curing/upload/logger-upload';
import { useMay } from '@/data/session';
import { SettingsScreen } from '@/shell/settings-screen';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';

export default function LoggersPage(): ReactNode {
  const mayUpload = useMay('measure');
  return (
    <SettingsScreen
      title="Logger files"
      about="One file can feed several pours. Each gets only its own hours."
    >
      <Card>
        {mayUpload ? (
          <LoggerUpload />
        ) : (
          <Notice>Only the plant’s staff upload logger files.</Notice>
        )}
      </Card>
    </SettingsScreen>
  );
}
