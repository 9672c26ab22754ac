import { options, type VNode } from 'preact';

// Turns React's props into the DOM's. This Preact is the bundle's own, so no other app is affected.

type Props = Record<string, unknown>;

/** The DOM's properties of these names are booleans, which would read "no" and "off" as true. */
const SWITCHES: Partial<Record<string, string>> = { translate: 'translate', autoCorrect: 'autocorrect' };

function adaptProp(name: string, value: unknown): [string, unknown] {
  if (name === 'onChange') return ['onInput', value];
  if (name === 'spellCheck') return ['spellcheck', value];
  if (/^stroke[A-Z]/.test(name)) return [name.replace(/[A-Z]/, '-$&').toLowerCase(), value];
  const property = SWITCHES[name];
  if (property) return [property, value !== 'no' && value !== 'off'];
  // As in React, a lone text replaces whatever a browser's translation has put in its place.
  if (name === 'children' && typeof value === 'string') return ['textContent', value];
  return [name, value];
}

/** `::part()` has the class names. It cannot select by attribute, so a row's states have names of their own. */
function partOf(props: Props): string | undefined {
  const states = ['highlighted', 'doubtful'].filter((state) => props[`data-${state}`] !== undefined);
  return [props.className, ...states, props['data-admission']].filter(Boolean).join(' ') || undefined;
}

options.event = (event) => Object.assign(event, { nativeEvent: event });

options.vnode = (vnode) => {
  const node = vnode as VNode<Props>;
  if (typeof node.type === 'string') {
    const adapted = Object.entries(node.props).map(([name, value]) => adaptProp(name, value));
    node.props = { children: undefined, ...Object.fromEntries(adapted), part: partOf(node.props) };
  } else if (node.ref) {
    node.props.ref = node.ref;
    node.ref = null;
  }
};
