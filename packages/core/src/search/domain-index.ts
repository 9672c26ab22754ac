import { withParents } from './domains';

/** Every domain of every provider, with the position of its owner. */
export interface DomainIndex {
  domains: string[];
  owners: number[];
}

/**
 * Scores the providers for a domain. Its nearest parent that anyone stands under decides, and the provider
 * that is closest to that parent comes first. This is a plain scan, since few keystrokes hold a dot.
 */
export function rankByDomain({ domains, owners }: DomainIndex, domain: string): Map<number, number> {
  const scores = new Map<number, number>();
  const parents = withParents(domain);
  const registered = parents.at(-1);
  if (!registered) return scores;
  const related: number[] = [];
  for (let i = 0; i < domains.length; i++) if (domains[i]!.endsWith(registered)) related.push(i);
  for (const parent of parents) {
    for (const i of related) {
      if (!`.${domains[i]!}`.endsWith(`.${parent}`)) continue;
      const extraLabels = domains[i]!.split('.').length - parent.split('.').length;
      scores.set(owners[i]!, Math.max(scores.get(owners[i]!) ?? 0, 100 / (1 + extraLabels)));
    }
    if (scores.size) break;
  }
  return scores;
}

/** For a domain that is still being typed. */
export function rankByDomainStart({ domains, owners }: DomainIndex, start: string): Map<number, number> {
  const scores = new Map<number, number>();
  domains.forEach((domain, i) => {
    const at = domain.includes(start) ? `.${domain}`.indexOf(`.${start}`) : -1;
    if (at >= 0 && withParents(domain.slice(at)).length) scores.set(owners[i]!, 100 / (domain.length - at));
  });
  return scores;
}
