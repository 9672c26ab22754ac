import type { Note, Provider, Service } from '@idphint/core';

type Profile = NonNullable<Service['profiles']>[string];
type Rule = NonNullable<Profile['entities']>[number];

/** A damaged profile may hold anything in place of its rules. */
const rulesOf = ({ entities }: Profile): readonly Rule[] =>
  Array.isArray(entities) ? (entities as Rule[]) : [];

/** The sources that any rule on `md_source` names. */
export const namedSources = (services: readonly Service[]): Set<string> =>
  new Set(
    services
      .flatMap(({ profiles = {} }) => Object.values(profiles).flatMap(rulesOf))
      .filter(({ match }) => match === 'md_source')
      .map(({ select }) => select),
  );

/** Why the sources cannot answer a rule, if they cannot. */
export type RuleCheck = (rule: Rule) => string | undefined;

export function ruleCheckFor(providers: readonly Provider[]): RuleCheck {
  const sources = new Set(providers.flatMap(({ mdSources = [] }) => mdSources));
  const hasRegistrars = providers.some(({ registrars }) => registrars.length);
  return ({ match, select }) => {
    if (match === 'md_source' && !sources.has(select)) return `no provider comes from "${select}"`;
    if (match === 'registrationAuthority' && !hasRegistrars)
      return 'no source names a registration authority';
    return undefined;
  };
}

/**
 * Notes each rule that the sources cannot answer. As an exclusion it would exclude nobody, so it becomes an
 * inclusion, which nobody meets.
 */
export function closeUnanswerable(service: Service, check: RuleCheck, notes: Note[]): Service {
  if (!service.profiles) return service;
  const profiles = Object.entries(service.profiles).map(([name, profile]): [string, Profile] => {
    const entities = rulesOf(profile).map((rule) => {
      const reason = check(rule);
      if (!reason) return rule;
      const message = `The profile "${name}" of "${service.id}" has a rule on "${rule.match}" that cannot be applied, so it selects by id alone: ${reason}.`;
      notes.push({ code: 'profile-rule', message });
      return { ...rule, include: true };
    });
    return [name, entities.length ? { ...profile, entities } : profile];
  });
  return { ...service, profiles: Object.fromEntries(profiles) };
}
