import type { ChangeEvent, KeyboardEvent } from 'react';
import { Icon } from '../shell/icon';
import type { Tools } from './context';
import { createPart } from './create-part';

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
/** Hangul, kana, Bopomofo and Han, whose input methods use Enter to confirm a text. */
const ENDS_IN_EAST_ASIAN = /[\u1100-\u11ff\u3040-\u9fff\uac00-\ud7ff\uff00-\uffef]$/;

/**
 * Whether a key is the input method's. Android's keyboards compose Latin words too, and their Go is a real Enter
 * in the midst of that. Safari ends a composition before its Enter, which then has only the code 229 to show for it.
 */
function isComposing({ nativeEvent, currentTarget }: KeyboardEvent<HTMLInputElement>): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else tells these apart
  const { keyCode } = nativeEvent;
  const isGo =
    keyCode === 13 &&
    navigator.userAgent.includes('Android') &&
    !ENDS_IN_EAST_ASIAN.test(currentTarget.value);
  return keyCode === 229 || (nativeEvent.isComposing && !isGo);
}

/** A letter more or less is drawn before its results. A paste is no hurry, and a script expects them at once. */
function changeText(event: ChangeEvent<HTMLInputElement>, before: string, tools: Tools): void {
  const { value } = event.currentTarget;
  const { data, isTrusted } = event.nativeEvent as InputEvent;
  const isOneKey = data?.length === 1 || Math.abs(value.length - before.length) === 1;
  if (isOneKey && isTrusted && !tools.isControlled) tools.draft.show(value);
  else tools.draft.commit(value);
}

function pressKey(event: KeyboardEvent<HTMLInputElement>, { picker, draft, highlighted }: Tools): void {
  const step = STEPS[event.key];
  const isCommand = !!step || event.key === 'Enter' || event.key === 'Escape';
  if (!isCommand || isComposing(event)) return;
  draft.commit();
  const { query, rows } = picker.getState();
  if (event.key === 'Enter') {
    picker.confirm();
  } else if (event.key === 'Escape' && query) {
    picker.setQuery('');
  } else if (step && rows.length && !event.altKey) {
    picker.moveHighlight(step);
    // Test environments have no scrolling.
    setTimeout(() =>
      (highlighted.current as Partial<Element> | null)?.scrollIntoView?.({ block: 'nearest' }),
    );
  } else {
    return;
  }
  event.preventDefault();
}

export const Input = createPart(
  'input',
  'input',
  ({ view, query, rows, highlighted }) =>
    view === 'search' && { query, hasRows: rows.length > 0, highlighted },
  ({ query, hasRows, highlighted }, tools) => ({
    id: `${tools.id}-input`,
    role: 'combobox',
    'aria-label': tools.messages.searchLabel,
    'aria-autocomplete': 'list' as const,
    'aria-controls': `${tools.id}-list`,
    'aria-expanded': hasRows,
    'aria-activedescendant': highlighted < 0 ? undefined : `${tools.id}-${highlighted}`,
    // It is a text box without `type`, which frameworks restyle with the weight of a class.
    inputMode: 'search' as const,
    enterKeyHint: 'go' as const,
    autoComplete: 'off',
    autoCapitalize: 'none',
    autoCorrect: 'off',
    // Some spell checkers send the text, which may be an e-mail address, to their vendor.
    spellCheck: false,
    value: query,
    onFocus: tools.picker.focusSearch,
    onChange: (event) => changeText(event, query, tools),
    onKeyDown: (event) => pressKey(event, tools),
  }),
);

export const Field = createPart(
  'label',
  'field',
  ({ view }) => view === 'search' && {},
  (_, { messages }) => ({
    children: (
      <>
        <span className="idphint-label">{messages.searchLabel}</span>
        <Icon name="search" />
        <Input />
      </>
    ),
  }),
);
