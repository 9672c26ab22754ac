import { useRef, type MouseEvent, type ReactNode } from 'react';
import { PickerFrame } from '../../parts/root';
import { BUTTON, useBeforePaint } from '../../shell/dom';
import { Icon } from '../../shell/icon';
import { useLook } from '../../shell/look';

/** A picker's frame in a native modal dialog, which is open for as long as it is mounted. */
export function Dialog({ onClose, children }: { onClose: () => void; children: ReactNode }): ReactNode {
  const { messages } = useLook();
  const dialog = useRef<HTMLDialogElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  const pressed = useRef<EventTarget>(undefined);

  useBeforePaint(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
    frame.current?.focus({ preventScroll: true });
  }, []);

  // The picker fills the dialog, so only the backdrop has the dialog itself as its target. Neither the
  // opener's double click nor a text selection that ends outside is a wish to close.
  const backdrop = {
    onPointerDown({ target }: MouseEvent): void {
      pressed.current = target;
    },
    onClick({ target, detail }: MouseEvent): void {
      if (target === dialog.current && pressed.current === target && detail < 2) onClose();
    },
  };

  return (
    <dialog
      ref={dialog}
      className="idphint-dialog"
      aria-label={messages.title}
      onClose={onClose}
      {...backdrop}
    >
      <PickerFrame ref={frame} takesFocus>
        {children}
      </PickerFrame>
      <button {...BUTTON} className="idphint-close" aria-label={messages.close} onClick={onClose}>
        <Icon name="close" />
      </button>
    </dialog>
  );
}
