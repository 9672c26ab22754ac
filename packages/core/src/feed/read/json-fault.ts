export interface JsonFault {
  at: number;
  cause: string;
}

/** What may come next, worded for a message. */
type Expected =
  'a value' | 'a name in double quotes' | 'a colon' | 'a comma or a closing bracket' | 'nothing more';

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
/** In a text: an escape, or a character that is not allowed as it stands. */
const SPECIAL = /\\(["\\/bfnrt]|u[\da-fA-F]{4})|["\\]|[^ -\uffff]/g;

/** Where a match of a sticky pattern ends, or -1. */
function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** The first place at which a text stops being JSON. */
export function findJsonFault(whole: string): JsonFault {
  const text = whole.trimEnd();
  const closers: string[] = [];
  let expected: Expected = 'a value';
  let previous = { char: '', at: 0 };
  const afterValue = (): Expected => (closers.length ? 'a comma or a closing bracket' : 'nothing more');

  for (let at = text.length - text.trimStart().length; at < text.length;) {
    const char = text.charAt(at);
    const wantsValue: boolean = expected === 'a value';
    let end = at + 1;
    if (char === '"' && (wantsValue || expected === 'a name in double quotes')) {
      const stop = endOfText(text, at);
      if (typeof stop !== 'number') return stop;
      end = stop;
      expected = wantsValue ? afterValue() : 'a colon';
    } else if (char === closers.at(-1) && previous.char === ',') {
      return { at: previous.at, cause: 'a comma stands after the last item' };
    } else if (char === closers.at(-1) && (expected === afterValue() || '[{'.includes(previous.char))) {
      closers.pop();
      expected = afterValue();
    } else if (wantsValue && '[{'.includes(char)) {
      closers.push(char === '[' ? ']' : '}');
      expected = char === '[' ? 'a value' : 'a name in double quotes';
    } else if (char === ',' && expected === 'a comma or a closing bracket') {
      expected = closers.at(-1) === ']' ? 'a value' : 'a name in double quotes';
    } else if (char === ':' && expected === 'a colon') {
      expected = 'a value';
    } else {
      end = wantsValue ? endOf(SCALAR, text, at) : -1;
      if (end < 0) return { at, cause: unexpected(text.slice(at, at + 20), expected) };
      expected = afterValue();
    }
    previous = { char, at };
    at = endOf(SPACE, text, end);
  }
  return { at: text.length, cause: 'it ends too early' };
}

/** Where the text that is quoted at `start` ends, or its fault. */
function endOfText(text: string, start: number): number | JsonFault {
  SPECIAL.lastIndex = start + 1;
  for (let match = SPECIAL.exec(text); match; match = SPECIAL.exec(text)) {
    const { 0: found, index: at } = match;
    if (found === '"') return at + 1;
    if (found === '\\') return { at, cause: 'a backslash must be written twice' };
    if (found.length === 1) return { at, cause: 'a text is not closed, or holds a control character' };
  }
  return text.length;
}

function unexpected(found: string, expected: Expected): string {
  if (/^(\/[/*]|#)/.test(found)) return 'a comment stands, which JSON does not allow';
  if (/^['‘’“”„]/.test(found)) return 'a text needs straight double quotes';
  return `${JSON.stringify(found)} stands where ${expected} belongs`;
}
