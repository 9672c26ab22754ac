// As much of React as the components use, on Preact. The build puts it in React's place. `preact/compat` does the
// same for any component, at several times the size.

import {
  Component,
  createElement,
  render,
  type ComponentChild,
  type FunctionComponent,
  type Ref,
} from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import './adapt-props';

export { Component, createContext, createElement, Fragment } from 'preact';
export { useContext, useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
export { jsx, jsxs } from 'preact/jsx-runtime';

type Props = Record<string, unknown>;

export function forwardRef(
  draw: (props: Props, ref: Ref<unknown>) => ComponentChild,
): FunctionComponent<Props> {
  // `adapt-props` has moved the ref among the props.
  return ({ ref, ...props }) => draw(props, ref as Ref<unknown>);
}

export function memo(draw: FunctionComponent<Props>): unknown {
  return class extends Component<Props> {
    override shouldComponentUpdate(next: Props): boolean {
      return Object.keys({ ...this.props, ...next }).some((name) => this.props[name] !== next[name]);
    }

    override render(): ComponentChild {
      return createElement(draw, this.props);
    }
  };
}

export function useSyncExternalStore<T>(subscribe: (onChange: () => void) => () => void, read: () => T): T {
  const value = read();
  const [{ drawn }, redraw] = useState({ drawn: { value, read } });
  Object.assign(drawn, { value, read });
  useLayoutEffect(() => {
    function check(): void {
      if (drawn.read() !== drawn.value) redraw({ drawn });
    }
    check();
    return subscribe(check);
  }, [subscribe, drawn]);
  return value;
}

export const createRoot = (container: ShadowRoot) => ({
  render: (content: ComponentChild): void => render(content, container),
});
