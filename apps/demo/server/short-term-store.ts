import type { Adapter, AdapterPayload } from 'oidc-provider';

interface Entry {
  payload: AdapterPayload;
  expiry: number;
}

/** Keeps one kind of an OpenID provider's records, such as sessions or codes, in memory until they expire. */
export function shortTermStore(): Adapter {
  const entries = new Map<string, Entry>();

  function deleteWhere(test: (entry: Entry) => boolean): Promise<void> {
    for (const [id, entry] of entries) {
      if (test(entry)) entries.delete(id);
    }
    return Promise.resolve();
  }

  const findWhere = (test: (payload: AdapterPayload) => boolean): Promise<AdapterPayload | undefined> =>
    Promise.resolve([...entries.values()].map(({ payload }) => payload).find(test));

  return {
    upsert(id, payload, seconds) {
      entries.set(id, { payload, expiry: Date.now() + seconds * 1000 });
      return deleteWhere(({ expiry }) => expiry < Date.now());
    },
    find: (id) => Promise.resolve(entries.get(id)?.payload),
    findByUid: (uid) => findWhere((payload) => payload.uid === uid),
    findByUserCode: (code) => findWhere((payload) => payload.userCode === code),
    consume(id) {
      const entry = entries.get(id);
      if (entry) entry.payload.consumed = Math.floor(Date.now() / 1000);
      return Promise.resolve();
    },
    destroy(id) {
      entries.delete(id);
      return Promise.resolve();
    },
    revokeByGrantId: (grantId) => deleteWhere(({ payload }) => payload.grantId === grantId),
  };
}
