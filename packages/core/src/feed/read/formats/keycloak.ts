import type { Json } from '../../model/values';

/** Keycloak's realms and clients have an `id`, and are no providers. */
export function isOfKeycloak(entry: Json): boolean {
  if (!('realm' in entry)) return 'clientAuthenticatorType' in entry;
  return ['identityProviders', 'clients', 'roles', 'users', 'sslRequired'].some((field) => field in entry);
}
