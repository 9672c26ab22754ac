import type { Match } from '@idphint/core';
import { IdpPicker, Picker } from '@idphint/react';
import type { ReactNode } from 'react';
import { signIn } from '../oidc';
import { suggestedIn, type PageProps } from '../page';
import { useSelect } from '../use-select';

export function Login({ config, kit }: PageProps): ReactNode {
  const [onSelect, report] = useSelect(config);
  // A service behind one proxy asks the question itself, and gives the proxy the answer as a hint.
  const behindProxy = !config.feed && new URLSearchParams(location.search).has('behind-proxy');
  const viaProxy = ({ provider, next }: Match): Promise<void> =>
    signIn({ id: config.proxy, next: [{ id: provider.id, next }] });
  return (
    <div className="stage">
      <IdpPicker
        {...kit}
        header={<Picker.Title aria-level={1} />}
        suggested={suggestedIn(config)}
        onSelect={behindProxy ? viaProxy : onSelect}
        filter={behindProxy ? { exclude: { id: config.proxy } } : undefined}
      />
      {report}
    </div>
  );
}
