import { addHints, type Match } from '@idphint/core';
import { DiscoveryService } from '@idphint/react';
import { useEffect, type ReactNode } from 'react';
import { DISCOVERY_PROPS, type PageProps } from '../page';
import { useSelect } from '../use-select';

export function Discovery({ config, kit }: PageProps): ReactNode {
  const [onSelect, report] = useSelect(config);
  function stay(match: Match): false {
    onSelect(match);
    return false;
  }
  const dryRun = { onSelect: stay, allowReturn: ['/answer'], navigate: () => undefined };
  return (
    <div className="stage">
      <DiscoveryService {...kit} {...(config.feed ? dryRun : DISCOVERY_PROPS)} />
      {report}
    </div>
  );
}

/** Stands in for the asking service. It trusts the answer no further than a hint. */
export function Answer(): ReactNode {
  useEffect(() => {
    const id = new URLSearchParams(location.search).get('entityID') ?? '';
    location.replace(addHints('/login', URL.canParse(id) ? [id] : []));
  }, []);
  return null;
}
