import { writeFiles } from '../support/files';
import { blockIn } from '../support/page';
import { startProcess } from '../support/process';

/** A block of the docs, with loopback origins for its example hosts: `{ sp: … }` for https://sp.example. */
export const recipe = (name, origins = {}, document = 'docs/recipes.md') =>
  blockIn(document, name).replace(/https:\/\/(\w+)\.example/g, (_, host) => {
    if (!origins[host])
      throw new Error(`The recipe "${name}" names ${host}.example, which no server stands in for.`);
    return origins[host];
  });

export const answers = (url) => async () => (await fetch(url, { redirect: 'manual' })).status < 500;

/** Debian's Apache with a configuration of its own. It serves `<dir>/www`, where pages may name the user. */
export async function startApache(dir, origin, modules, config) {
  const all = {
    mpm_event: '',
    authn_core: '',
    authz_core: '',
    authz_user: '',
    mime: '',
    dir: '',
    include: '',
    ...modules,
  };
  writeFiles(dir, {
    'www/protected/index.shtml': '<!doctype html><h1>Signed in as <!--#echo var="REMOTE_USER" --></h1>',
    'httpd.conf': `
ServerName ${origin}
Listen ${new URL(origin).host}
PidFile ${dir}/httpd.pid
DefaultRuntimeDir ${dir}
ErrorLog "|/bin/cat"
${process.getuid() === 0 ? 'User www-data\nGroup www-data' : ''}
${Object.entries(all)
  .map(([name, symbol]) => `LoadModule ${symbol || `${name}_module`} /usr/lib/apache2/modules/mod_${name}.so`)
  .join('\n')}
TypesConfig /etc/mime.types
DocumentRoot ${dir}/www
DirectoryIndex index.html index.shtml
AddOutputFilter INCLUDES .shtml
Options +IncludesNOEXEC
${config}`,
  });
  const apache = startProcess('/usr/sbin/apache2', ['-f', `${dir}/httpd.conf`, '-DFOREGROUND']);
  await apache.until(answers(origin));
  return apache;
}
