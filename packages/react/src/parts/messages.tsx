import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { BUTTON, classes, PLAIN } from '../shell/dom';
import { useLook } from '../shell/look';
import { failureContent } from '../shell/shell';
import { useSlice } from '../store/store';
import type { Tools } from './context';
import { createPart } from './create-part';
import { helpLink } from './not-accepted';
import { codeOf, NOTICES } from './status-text';

/** No h2: pages style their headings through a class of some ancestor, which would reach ours. */
export const HEADING = { role: 'heading', 'aria-level': 2 };

export const Title = createPart(
  'div',
  'title',
  () => ({}),
  (_, { messages }) => ({ ...HEADING, children: messages.title }),
);

const retrying =
  ({ picker, keepFocus }: Tools) =>
  (): void => {
    picker.retry();
    keepFocus();
  };

export const Notice = createPart(
  'p',
  'notice',
  ({ notice }) => !!notice && { notice },
  ({ notice }, tools) => {
    const { messages } = tools;
    const text = messages[NOTICES[notice]];
    const props = { role: notice === 'select-failed' ? 'alert' : undefined, 'data-notice': notice };
    if (notice !== 'reload' && notice !== 'partly-loaded') return { ...props, children: text };
    const children = (
      <>
        <span className={PLAIN}>{`${text} `}</span>
        <button {...BUTTON} className="idphint-link" onClick={retrying(tools)}>
          {notice === 'reload' ? messages.reload : messages.retry}
        </button>
      </>
    );
    return { ...props, children };
  },
);

export const Loading = createPart(
  'p',
  'loading',
  ({ loading, rows, held }) => loading && (held || !rows.length) && { held },
  ({ held }, { messages }) => ({ children: held ? messages.looking : messages.loading }),
);

export const Failure = createPart(
  'div',
  'failure',
  ({ error }) => !!error && { code: codeOf(error) },
  ({ code }, tools) => {
    const { codeMissing, reload, loadFailed, retry } = tools.messages;
    const [text, action] = code === 'chunk-missing' ? [codeMissing, reload] : [loadFailed, retry];
    return { 'data-code': code, children: failureContent(text, action, retrying(tools)) };
  },
);

export const NotListed = forwardRef<HTMLDetailsElement, ComponentPropsWithoutRef<'details'>>(
  function NotListed({ className, children, ...props }, ref) {
    const look = useLook();
    const { messages } = look;
    const slice = useSlice(
      (state) => state.view === 'search' && { open: state.absent, helpUrl: state.helpUrl },
    );
    if (!slice) return null;
    return (
      <details open={slice.open} {...props} ref={ref} className={classes('idphint-not-listed', className)}>
        <summary className="idphint-summary">{messages.notListed}</summary>
        <div className="idphint-advice">{children ?? messages.notListedHelp}</div>
        {helpLink(slice.helpUrl, look)}
      </details>
    );
  },
);
