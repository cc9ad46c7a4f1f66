import { type PourFile, strandGroupsOf } from '@castbook/records';
import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { PourScreen } from '@/features/pours/pour-screen';
import { StressingStep } from '@/features/stressing/stressing-step';
import { ButtonLink } from '@/ui/button';

function printLink(file: PourFile): ReactNode {
  if (strandGroupsOf(file).length === 0) return null;
  return (
    <ButtonLink icon={Printer} href={`/pour/stressing/print/?id=${file.id}`}>
      Operator’s sheet
    </ButtonLink>
  );
}

export default function StressingPage(): ReactNode {
  return (
    <PourScreen step="stressing" actions={printLink}>
      {(file) => <StressingStep file={file} />}
    </PourScreen>
  );
}
