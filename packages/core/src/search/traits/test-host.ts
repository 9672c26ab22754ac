import type { Provider } from '../../feed/model/model';

const STAGE =
  'test(?:ing)?|dev(?:el(?:opment)?)?|acc(?:ept(?:ance)?)?|stag(?:e|ing)|stg|uat|qa|demo|sandbox|pre-?prod';
const SERVER = 'idps?|sso|login|auth|shib(?:boleth)?|saml|adfs';

/** A stage as a word of its own, or joined to a server's usual name: "idp-acc", "dev", "logintest2". */
const TEST_WORD = new RegExp(`(?:^|[.-])(?:${SERVER})?(?:${STAGE})(?:${SERVER})?\\d*[.-]`);
const TEST_REALM = new RegExp(`[/-](?:${STAGE})\\d*(?:/|$)`);

/** Whether a provider's id looks like that of a test or staging server. */
export function isTestHost({ id }: Provider): boolean {
  const [, host = '', path = ''] = /^https?:\/\/([^/:?]{1,253})(.*)/.exec(id.toLowerCase()) ?? [];
  // The registered name is the institution's own, even if it reads "uat" or "acc".
  const server = host.replace(/[^.]+\.(?:(?:ac|edu|com?|org|gov|net)\.(?=..$))?[^.]+$/, '');
  return TEST_WORD.test(server) || TEST_REALM.test(path);
}
