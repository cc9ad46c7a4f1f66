import Router from 'next/router';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from '@/ui/button';
import { Screen } from '@/ui/screen';
import { Notice } from '@/ui/states';
import { troubleInWords, watchCamera } from './camera';
import { codeAtEndOf } from './read-code';

function Viewfinder({ onRetry }: { onRetry: () => void }): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const [trouble, setTrouble] = useState<string>();
  const [sawOtherCode, setSawOtherCode] = useState(false);

  useEffect(() => {
    if (!video.current) return;
    const watching = new AbortController();
    const open = (text: string): void => {
      const code = codeAtEndOf(text.trim());
      setSawOtherCode(!code);
      if (!code) return;
      watching.abort();
      void Router.push(code.href);
    };
    watchCamera(video.current, open, watching.signal).catch((error: unknown) => {
      if (!watching.signal.aborted) setTrouble(troubleInWords(error));
    });
    return () => watching.abort();
  }, []);

  if (trouble) {
    return (
      <Notice tone="fail" action={<Button onClick={onRetry}>Try again</Button>}>
        {trouble}
      </Notice>
    );
  }
  return (
    <>
      <div className="relative mx-auto aspect-square w-full max-w-xl overflow-hidden rounded-xl bg-rail">
        <video
          ref={video}
          muted
          playsInline
          aria-label="What the camera sees"
          className="size-full object-cover"
        />
        <div aria-hidden className="absolute inset-1/4 rounded-xl border-4 border-accent" />
      </div>
      {sawOtherCode && <Notice tone="incomplete">That code is not a Castbook label.</Notice>}
    </>
  );
}

export function ScanScreen(): ReactNode {
  const [attempt, setAttempt] = useState(0);
  return (
    <Screen
      title="Scan a label"
      about="A piece’s label opens the piece, and a cylinder’s opens its break."
    >
      {window.isSecureContext ? (
        <Viewfinder key={attempt} onRetry={() => setAttempt(attempt + 1)} />
      ) : (
        <Notice tone="incomplete">
          The camera will not work over plain HTTP. Open Castbook by its HTTPS address, which an
          administrator finds under Plant, Tablets.
        </Notice>
      )}
      <p className="text-muted">A hand scanner that types like a keyboard works on every screen.</p>
    </Screen>
  );
}
