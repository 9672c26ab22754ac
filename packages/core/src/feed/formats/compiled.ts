import { IdpHintError } from '../../note';
import type { Collector, Draft } from '../collector';
import { COLUMNS, COMPILED_VERSION, domainIn, OWN_DOMAIN, SAME_NAME } from '../compiled-layout';
import { asArray, cleanText, isObject, type Json } from '../values';

export function readCompiled(document: Json, feed: Collector): void {
  if (cleanText(document.idphint) !== String(COMPILED_VERSION)) {
    throw new IdpHintError('feed-version', 'The feed was compiled in a later format. Update @idphint/core.');
  }
  for (const role of ['provider', 'service'] as const) {
    const table = document[`${role}s`];
    if (!isObject(table)) continue;
    const column = (name: string, row: number): readonly unknown[] => asArray(asArray(table[name])[row]);
    asArray(table.id).forEach((id, row) => {
      let value: unknown;
      const draft: Json = {};
      for (const name of COLUMNS) draft[name] = asArray(table[name])[row];
      const [langs, sizes] = [column('nameLangs', row), column('logoInfo', row)];
      const read: Draft = {
        ...draft,
        id,
        names: column('names', row).map((name, i) => ({
          value: (value = name === SAME_NAME ? value : name),
          lang: langs[i],
        })),
        logos: column('logos', row).map((url, i) => {
          const [width, height, lang] = asArray(sizes[i]);
          return {
            url: typeof url === 'string' && url.replace(OWN_DOMAIN, () => domainIn(id)),
            width,
            height,
            lang,
          };
        }),
      };
      feed.count();
      feed[role](read);
    });
  }
}
