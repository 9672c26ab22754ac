import '@testing-library/jest-dom/vitest';
import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi, type MockInstance } from 'vitest';

configure({ reactStrictMode: true, asyncUtilTimeout: 10_000 });

// Every test runs in StrictMode, and fails on any warning from React, except that a timer or a download
// ended outside act().
let complaints: MockInstance;
beforeEach(() => {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  complaints = vi.spyOn(console, 'error');
});

afterEach(() => {
  cleanup();
  const { calls } = complaints.mock;
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  if (typeof window !== 'undefined') {
    localStorage.clear();
    sessionStorage.clear();
    history.replaceState(null, '', '/');
  }
  expect(calls.filter(([message]) => !String(message).includes('not wrapped in act'))).toEqual([]);
});
