import { Button } from '@/ui/button';
import { Notice } from '@/ui/states';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { troubleInWords, watchCamera } from './camera';
import { codeAtEndOf } from './read-code';

interface ViewfinderProps {
  /** Gets the screen that a label names, once for as long as that label stays in view. */
  onScan: (href: string) => void;
}

function Camera({ onScan, onRetry }: ViewfinderProps & { onRetry: () => void }): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const listener = useRef(onScan);
  const [trouble, setTrouble] = useState<string>();
  const [sawOtherCode, setSawOtherCode] = useState(false);

  useEffect(() => {
    listener.current = onScan;
  });
  useEffect(() => {
    if (!video.current) return;
    const watching = new AbortController();
    let lastHref: string | undefined;
    const read = (text: string): void => {
      const code = codeAtEndOf(text.trim());
      setSawOtherCode(!code);
      if (!code || code.href === lastHref) return;
      lastHref = code.href;
      listener.current(code.href);
    };
    watchCamera(video.current, read, watching.signal).catch((error: unknown) => {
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

export function Viewfinder({ onScan }: ViewfinderProps): ReactNode {
  const [attempt, setAttempt] = useState(0);
  if (!window.isSecureContext) {
    return (
      <Notice tone="incomplete">
        The camera will not work over plain HTTP. Open Castbook by its HTTPS address, which an
        administrator finds under Plant, Tablets.
      </Notice>
    );
  }
  return <Camera key={attempt} onScan={onScan} onRetry={() => setAttempt(attempt + 1)} />;
}
