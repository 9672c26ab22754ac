import { useState, type ReactNode } from 'react';

/** The theme's CSS, with a button that copies it. */
export function Stylesheet({ css, children }: { css: string; children: ReactNode }): ReactNode {
  const [copied, setCopied] = useState<string>();
  const [isOpen, setIsOpen] = useState(false);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(css);
      setCopied(css);
    } catch {
      // Where the clipboard is closed to the page, the operator copies by hand.
      setIsOpen(true);
    }
  }

  return (
    <div className="toolbar">
      {children}
      <button type="button" className="control" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? 'Hide CSS' : 'Show CSS'}
      </button>
      <button type="button" className="control primary" onClick={() => void copy()}>
        <span aria-live="polite">{copied === css ? 'Copied' : 'Copy CSS'}</span>
      </button>
      {isOpen && <textarea className="control" aria-label="CSS" readOnly rows={12} value={css} />}
    </div>
  );
}
