import type { Provider, Service } from '../feed/model/model';
import { readSelection, selects, type Selection } from '../feed/model/profile';
import { quote, type Note } from '../note';

/** What a service's trust profile adds to its request. */
export interface ProfileFields {
  /** The profile that `trustProfile` names, else the service's default. */
  profile?: Selection;
  /** Providers outside the source that the profile selects. They are for this service alone. */
  extraProviders?: Provider[];
  /** What was wrong with the profile or its name. */
  notes?: Note[];
}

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
