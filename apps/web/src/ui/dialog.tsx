import clsx from 'clsx';
import { X } from 'lucide-react';
import { type ComponentProps, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { Button } from './button';

interface DialogProps {
  title: string;
  wide?: boolean;
  /** It fills the screen, and leaves the scrolling to what it holds. */
  fullScreen?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, wide, fullScreen, onClose, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => dialog.current?.showModal(), []);

  return createPortal(
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onClose={(event) => event.target === dialog.current && onClose()}
      // React would pass a form's submit up through the portal, to a form around the opener.
      onSubmit={(event) => event.stopPropagation()}
      className={clsx(
        'mx-auto mt-4 max-h-[calc(100dvh-2rem)] w-[calc(100%-1rem)] rounded-xl border bg-card text-ink shadow-2xl [--save-inset:0px] backdrop:bg-rail/70',
        fullScreen && 'h-dvh max-w-none flex-col open:flex',
        !fullScreen && (wide ? 'max-w-4xl' : 'max-w-2xl'),
      )}
    >
      <header className="sticky top-0 z-10 flex items-center justify-between gap-3 border-b bg-card py-2 pr-2 pl-5">
        <h2 id={titleId} className="text-xl font-bold">
          {title}
        </h2>
        <Button variant="quiet" icon={X} aria-label="Close" onClick={onClose} />
      </header>
      <div className={clsx('flex flex-col', fullScreen ? 'min-h-0 flex-1 gap-2 p-2' : 'gap-4 p-5')}>
        {children}
      </div>
    </dialog>,
    document.body,
  );
}

interface DialogButtonProps extends Omit<ComponentProps<typeof Button>, 'children'> {
  label: string;
  /** The dialog's title, if it is not the button's label. */
  title?: string;
  wide?: boolean;
  children: (close: () => void) => ReactNode;
}

export function DialogButton(props: DialogButtonProps): ReactNode {
  const { label, title = label, wide, children, ...button } = props;
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button {...button} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && (
        <Dialog title={title} wide={wide} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}
