import { startProcess } from '../support/process';
import { writeFiles } from '../support/files';
import { answers } from './setup';

/** Debian's SimpleSAMLphp under PHP's own server. `files` go to its configuration folder. */
async function start(dir, origin, files) {
  const { host, port } = new URL(origin);
  writeFiles(dir, {
    'config.php': `<?php $config = [
      'baseurlpath' => '${origin}/', 'certdir' => '/', 'metadatadir' => '${dir}/', 'tempdir' => '${dir}/tmp',
      'secretsalt' => 'loopback only', 'auth.adminpassword' => 'loopback only', 'admin.checkforupdates' => false,
      'timezone' => 'UTC', 'logging.handler' => 'stderr', 'showerrors' => true,
      'enable.saml20-idp' => true, 'module.enable' => ['exampleauth' => true, 'core' => true, 'saml' => true],
      'metadata.sources' => [['type' => 'flatfile']],
      'session.cookie.secure' => false, 'session.cookie.name' => 'session${port}',
      'session.phpsession.cookiename' => 'php${port}', 'session.authtoken.cookiename' => 'token${port}',
      'session.phpsession.savepath' => '${dir}',
    ];`,
    ...files,
  });
  const php = startProcess(
    'php',
    ['-d', 'display_errors=0', '-S', host, '-t', '/usr/share/simplesamlphp/www'],
    { env: { SIMPLESAMLPHP_CONFIG_DIR: dir } },
  );
  await php.until(answers(`${origin}/module.php/core/frontpage_welcome.php`));
  return php;
}

export const idpId = (origin) => `${origin}/saml2/idp/metadata.php`;

/** An IdP with the one user ada. `services` maps each service's id to its assertion consumer. */
export const startIdp = (dir, origin, { key, cert }, services) =>
  start(dir, origin, {
    'authsources.php': `<?php $config = ['users' => ['exampleauth:UserPass', 'ada:secret' => ['uid' => ['ada']]]];`,
    'saml20-idp-hosted.php': `<?php $metadata['${idpId(origin)}'] = [
      'host' => '__DEFAULT__', 'auth' => 'users', 'privatekey' => '${key}', 'certificate' => '${cert}',
      'UIInfo' => ['DisplayName' => ['en' => 'Lakeside University', 'de' => 'Universität am See']],
    ];`,
    'saml20-sp-remote.php': `<?php ${Object.entries(services)
      .map(([id, consumer]) => `$metadata['${id}'] = ['AssertionConsumerService' => '${consumer}'];`)
      .join('\n')}`,
  });

/** An SP with the source `sp`, which trusts the IdP and one more. */
export function startSp(dir, origin, { idp, cert, config }) {
  const remote = (id) =>
    `$metadata['${id}'] = ['SingleSignOnService' => '${idp}/saml2/idp/SSOService.php', 'certificate' => '${cert}'];`;
  return start(dir, origin, {
    'authsources.php': `<?php $config = [
      'sp' => ['saml:SP', 'entityID' => 'urn:example:app', ${config}],
    ];`,
    'saml20-idp-remote.php': `<?php ${[idpId(idp), 'urn:example:other'].map(remote).join('\n')}`,
  });
}
