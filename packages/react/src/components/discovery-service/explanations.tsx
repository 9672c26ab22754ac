import type { ReactNode } from 'react';
import { useTools } from '../../parts/context';
import { createPart } from '../../parts/create-part';
import { Input } from '../../parts/search-box';
import { Icon } from '../../shell/icon';

// Someone who was sent to a discovery page did not ask for one, so it says more than a service's own login page.

function DescribedField(): ReactNode {
  const { id, messages } = useTools();
  return (
    <>
      <span className="idphint-label">{messages.searchLabel}</span>
      <Icon name="search" />
      <Input aria-describedby={`${id}-help`} />
    </>
  );
}

const SearchHelp = createPart(
  'p',
  'note',
  ({ view, searching }) => view === 'search' && { searching },
  ({ searching }, { id, messages }) => ({
    id: `${id}-help`,
    hidden: searching,
    children: messages.searchHelp,
  }),
);

const RememberHelp = createPart(
  'p',
  'note',
  ({ view, remembers, storageBlocked }) =>
    remembers !== undefined && !storageBlocked && view !== 'loading' && view !== 'error' && {},
  (_, { messages }) => ({ children: messages.rememberHelp }),
);

/** For `Layout`. */
export const EXPLANATIONS = {
  field: <DescribedField />,
  searchHelp: <SearchHelp />,
  rememberHelp: <RememberHelp />,
};
