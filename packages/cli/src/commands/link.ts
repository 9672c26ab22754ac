import { addHints, type Hint } from '@idphint/core';
import { parseArgs } from 'node:util';
import { usageError } from '../failure';
import type { Command } from './command';

export const link: Command = {
  summary: 'Write a link that names identity providers',
  help: `Usage: idphint link URL ID... [options]

Writes URL with a hint for each ID, a SAML entityID or an OIDC issuer, as AARC-G049 prescribes.
An earlier hint in URL is replaced.

Options:
  --via PROXY    Send the person through this proxy. Repeat it for a longer chain, the first hop first.
  --param NAME   The parameter to write (default: idphint)
  --json         Print { ok, link, hints }

Examples:
  idphint link https://wiki.example/login https://idp.uni.example/saml
  idphint link https://wiki.example/login urn:example:one urn:example:two
  idphint link https://wiki.example/login https://idp.uni.example/saml --via https://proxy.example`,

  run(args) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { via: { type: 'string', multiple: true, default: [] }, param: { type: 'string' } },
    });
    const [url, ...ids] = positionals;
    if (url === undefined || !ids.length) throw usageError('A URL and at least one ID are needed.');
    if (!/^https?:\/\/[^\s/]\S*$/i.test(url))
      throw usageError(`"${url}" is no web address. It starts with https://.`);
    if (values.param === '') throw usageError('--param needs a name.');

    const homes = [...new Set(ids)].map((id): Hint => ({ id, next: [] }));
    const hints = values.via.reduceRight((next, id) => [{ id, next }], homes);
    const written = addHints(url, hints, { param: values.param });
    return { text: written, json: { link: written, hints } };
  },
};
