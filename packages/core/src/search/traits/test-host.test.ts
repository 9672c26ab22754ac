import { expect, test } from 'vitest';
import { isTestHost } from './test-host';

test.each([
  'https://idp-acc.peak.example/idp',
  'https://idp-test.peak.ac.uk',
  'https://dev.idp.peak.example',
  'https://login.staging.peak.example',
  'https://LoginTest2.peak.example',
  'https://testidp.peak.example',
  'https://sso.peak.example/realms/peak-test',
])('%s is a test host', (id) => expect(isTestHost({ id })).toBe(true));

test.each([
  'https://idp.peak.example/idp',
  'https://accounts.peak.example',
  'https://idp.devon.peak.example',
  'https://idp.uat.edu.mx',
  'https://idp.acc.example',
  'https://idp.peak.qa',
  'urn:mace:testfed:peak.example',
])('%s is none', (id) => expect(isTestHost({ id })).toBe(false));
