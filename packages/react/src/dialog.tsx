import { useEffect, useRef, type ReactNode } from 'react';
import { Icon } from './picker/icon';

interface DialogProps {
  label: string;
  closeLabel: string;
  onClose: () => void;
  children: ReactNode;
}

/** A native modal dialog that is open for as long as it is mounted. */
export function Dialog({ label, closeLabel, onClose, children }: DialogProps): ReactNode {
  const element = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const dialog = element.current;
    if (!dialog) return;
    if (!dialog.open) dialog.showModal();
    dialog.querySelector<HTMLElement>('.idphint-input')?.focus();
    // The picker fills the dialog, so only the backdrop has the dialog itself as its target. Neither the
    // opener's double click nor a text selection that ends outside is a wish to close.
    let pressed: EventTarget | null = null;
    dialog.onpointerdown = (event) => (pressed = event.target);
    dialog.onclick = (event) => {
      if (event.target === dialog && pressed === dialog && event.detail < 2) dialog.close();
    };
  }, []);
  return (
    <dialog ref={element} className="idphint-dialog" aria-label={label} onClose={onClose}>
      {children}
      <button
        type="button"
        className="idphint-close"
        aria-label={closeLabel}
        onClick={() => element.current?.close()}
      >
        <Icon name="close" />
      </button>
    </dialog>
  );
}
