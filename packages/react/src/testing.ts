// `@idphint/react/testing`

/**
 * Makes the next test a first visit: it forgets the remembered choices and what the guard against loops has seen.
 * Call it after each test. Downloads need no reset, since they are dropped with the last picker that uses them.
 */
export function resetIdpHint(): void {
  const { localStorage, sessionStorage } = globalThis as Partial<typeof globalThis>;
  for (const storage of [localStorage, sessionStorage]) {
    const keys = Array.from({ length: storage?.length ?? 0 }, (_, i) => storage?.key(i) ?? '');
    for (const key of keys) if (key.startsWith('idphint:')) storage?.removeItem(key);
  }
}
