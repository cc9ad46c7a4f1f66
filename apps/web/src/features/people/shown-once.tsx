import { Check, Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '@/ui/button';

/** A secret to copy. Over plain HTTP there is no clipboard, so a tap selects it instead. */
export function ShownOnce({ label, text }: { label: string; text: string }): ReactNode {
  const [isCopied, setCopied] = useState(false);
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(text);
    setCopied(true);
  };
  return (
    <div className="flex gap-2">
      <input
        readOnly
        aria-label={label}
        className="control font-mono"
        value={text}
        onFocus={(event) => event.target.select()}
      />
      {isSecureContext && (
        <Button icon={isCopied ? Check : Copy} className="shrink-0" onClick={copy}>
          {isCopied ? 'Copied' : 'Copy'}
        </Button>
      )}
    </div>
  );
}
