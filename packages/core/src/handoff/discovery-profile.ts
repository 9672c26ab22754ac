import type { Service } from '../feed/model/model';
import { readSelection, selects } from '../feed/model/profile';
import { quote, type Note } from '../note';
import type { DiscoveryRequest } from './discovery';

type ProfileFields = Pick<DiscoveryRequest, 'profile' | 'extraProviders' | 'notes'>;

/** Picks the profile that a request names. Without a name, or with an unknown one, the service's default holds. */
export function pickProfile(service: Service | undefined, asked: string | undefined): ProfileFields {
  const notes: Note[] = [];
  const profiles = service?.profiles ?? {};
  const isKnown = !!asked && Object.hasOwn(profiles, asked);
  if (asked && !isKnown)
    notes.push({ code: 'profile-unknown', message: `The service has no profile ${quote(asked)}.` });

  const name = isKnown ? asked : service?.defaultProfile;
  const fields: ProfileFields = {};
  if (service && name) {
    const profile = readSelection(service.id, name, profiles[name], notes);
    fields.profile = profile;
    const extras = service.extraProviders?.filter((provider) => selects(profile, provider));
    if (extras?.length) fields.extraProviders = extras;
  }
  if (notes.length) fields.notes = notes;
  return fields;
}
