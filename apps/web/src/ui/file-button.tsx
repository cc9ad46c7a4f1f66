import { useRef, type ComponentProps, type ReactNode } from 'react';
import { Button } from './button';

interface FileButtonProps extends ComponentProps<typeof Button> {
  accept: string;
  /** `environment` opens the back camera at once. */
  capture?: 'environment';
  onFile: (file: File) => void;
}

/** A button that picks a file. */
export function FileButton({ accept, capture, onFile, ...button }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        hidden
        ref={input}
        type="file"
        {...{ accept, capture }}
        onChange={({ target }) => {
          const file = target.files?.[0];
          // So that the same file can be picked again.
          target.value = '';
          if (file) onFile(file);
        }}
      />
    </>
  );
}
