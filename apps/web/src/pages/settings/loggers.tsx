import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { useMay } from '@/data/hooks/session';
import { LoggerUpload } from '@/features/curing/loggers/logger-upload';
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
