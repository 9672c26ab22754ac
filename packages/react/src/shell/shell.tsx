import { reportError } from '@idphint/core/internal';
import { Component, useEffect, useRef, type ReactNode } from 'react';
import type { Locale } from '../i18n/locale';
import { useLocale } from '../i18n/use-locale';
import { BUTTON, PLAIN } from './dom';
import { Frame } from './frame';
import { LookContext, useLook } from './look';
import type { LookProps } from './props';

interface GuardProps {
  onError: ((error: unknown) => void) | undefined;
  children: ReactNode;
}

interface ShellProps extends GuardProps {
  look: LookProps;
  /** The whole English locale, from a component that has more texts than the parts have. */
  english?: Locale;
}

/** What stands around every component: its look, and a guard that keeps its errors from the page. */
export function Shell({ look, english, onError, children }: ShellProps): ReactNode {
  const { fault, ...locale } = useLocale(look.locale, look.messages, english);
  const reported = useRef<unknown>(undefined);
  useEffect(() => {
    if (fault && fault !== reported.current) reportError({ onError }, fault);
    reported.current = fault;
  });
  return (
    <LookContext.Provider value={{ ...look, ...locale }}>
      <Guard onError={onError}>{children}</Guard>
    </LookContext.Provider>
  );
}

class Guard extends Component<GuardProps, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };
  /** One fault may throw in every row. */
  private hasReported = false;

  static getDerivedStateFromError(): Guard['state'] {
    return { hasCrashed: true };
  }

  override componentDidCatch(error: unknown): void {
    if (!this.hasReported) reportError(this.props, error);
    this.hasReported = true;
  }

  private retry(): void {
    this.hasReported = false;
    this.setState({ hasCrashed: false });
  }

  override render(): ReactNode {
    if (!this.state.hasCrashed) return this.props.children;
    return <Crash onRetry={() => this.retry()} />;
  }
}

function Crash({ onRetry }: { onRetry: () => void }): ReactNode {
  const { messages } = useLook();
  return (
    <Frame kind="picker" data-view="error">
      <div className="idphint-failure">{failureContent(messages.crashed, messages.retry, onRetry)}</div>
    </Frame>
  );
}

/** What went wrong, and the button that may mend it. */
export const failureContent = (text: string, action: string, onClick: () => void): ReactNode => (
  <>
    <p role="alert" className={PLAIN}>
      {text}
    </p>
    <button {...BUTTON} className="idphint-primary" onClick={onClick}>
      {action}
    </button>
  </>
);
