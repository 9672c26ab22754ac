import { existsSync } from 'node:fs';
import { startProcess } from '../support/process';
import { writeFiles } from '../support/files';
import { startApache } from './setup';

/**
 * Debian's Shibboleth SP in Apache. `metadataProviders` may name `files` by their usual folders, and `handlers`
 * stands inside its Sessions element.
 */
export async function startShibboleth(dir, origin, { metadataProviders, handlers, files }, stopLater) {
  writeFiles(dir, {
    ...files,
    'attributes.xml': `<Attributes xmlns="urn:mace:shibboleth:2.0:attribute-map">
      <Attribute name="uid" nameFormat="urn:oasis:names:tc:SAML:2.0:attrname-format:basic" id="uid"/></Attributes>`,
    'shibboleth2.xml': `<SPConfig xmlns="urn:mace:shibboleth:3.0:native:sp:config">
  <OutOfProcess logger="/etc/shibboleth/console.logger"/>
  <InProcess logger="/etc/shibboleth/console.logger"/>
  <UnixListener address="${dir}/shibd.sock"/>
  <ApplicationDefaults entityID="urn:example:shibboleth" REMOTE_USER="uid">
    <Sessions relayState="ss:mem" checkAddress="false" handlerSSL="false" cookieProps="; path=/; HttpOnly" redirectLimit="exact">
      ${handlers}
    </Sessions>
    ${metadataProviders.replace(/\/(etc|var\/cache)\/shibboleth\//g, `${dir}/`)}
    <AttributeExtractor type="XML" path="${dir}/attributes.xml"/>
  </ApplicationDefaults>
  <SecurityPolicyProvider type="XML" path="/etc/shibboleth/security-policy.xml"/>
  <ProtocolProvider type="XML" path="/etc/shibboleth/protocols.xml"/>
</SPConfig>`,
  });
  const args = ['-F', '-f', '-c', `${dir}/shibboleth2.xml`, '-p', `${dir}/shibd.pid`];
  const daemon = stopLater(
    startProcess('/usr/sbin/shibd', args, { env: { SHIBSP_LOGGING: '/etc/shibboleth/console.logger' } }),
  );
  await daemon.until(() => existsSync(`${dir}/shibd.sock`));
  const config = `
ShibConfig ${dir}/shibboleth2.xml
<Location /protected>
  AuthType shibboleth
  ShibRequestSetting requireSession 1
  Require shib-session
</Location>`;
  stopLater(await startApache(dir, origin, { shib: 'mod_shib' }, config));
}
