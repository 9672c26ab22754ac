export type { JSX } from '#react-types';
export { Fragment, jsx, jsxs } from 'preact/jsx-runtime';
