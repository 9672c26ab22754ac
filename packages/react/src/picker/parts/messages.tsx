import { IdpHintError } from '@idphint/core';
import { forwardRef, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import { usePicker, type PickerContextValue } from '../context';
import { classes, createPart } from '../part';

const retryButton = ({ retry, keepFocus, messages }: PickerContextValue, className: string): ReactNode => (
  <button
    type="button"
    className={className}
    onClick={() => {
      retry();
      keepFocus();
    }}
  >
    {messages.retry}
  </button>
);

// No h2: a page's rule for its headings would win over the layer, and could draw white on a light theme.
export const HEADING = { role: 'heading', 'aria-level': 2 };

export const Title = createPart('div', 'title', ({ messages }) => ({ ...HEADING, children: messages.title }));

export const Notice = createPart('p', 'notice', (picker) => {
  const { notice, messages } = picker;
  return (
    notice && {
      role: notice === 'selectFailed' ? 'alert' : undefined,
      'data-notice': notice.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`),
      children: (
        <>
          {messages[notice]} {notice === 'partlyLoaded' && retryButton(picker, 'idphint-link')}
        </>
      ),
    }
  );
});

export const Loading = createPart(
  'p',
  'loading',
  ({ loading, rows, messages }) => loading && !rows.length && { children: messages.loading },
);

export const Failure = createPart(
  'div',
  'failure',
  (picker) =>
    !!picker.error && {
      'data-code': picker.error instanceof IdpHintError ? picker.error.code : undefined,
      children: (
        <>
          <p role="alert">{picker.messages.loadFailed}</p>
          {retryButton(picker, 'idphint-primary')}
        </>
      ),
    },
);

export const NotListed = forwardRef<HTMLDetailsElement, ComponentPropsWithoutRef<'details'>>(
  function NotListed({ className, children, ...props }, ref) {
    const { view, searching, total, loading, error, messages } = usePicker();
    if (view !== 'search') return null;
    return (
      <details
        open={searching && !total && !loading && !error}
        {...props}
        ref={ref}
        className={classes('idphint-not-listed', className)}
      >
        <summary>{messages.notListed}</summary>
        <div>{children ?? messages.notListedHelp}</div>
      </details>
    );
  },
);
