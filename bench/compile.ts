import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { newCertificate, signatureTemplate, signWithXmlsec, xmlsecVerifyArgs } from '../e2e/support/xmlsec';
import { onPath } from '../scripts/chromium';
import { asAggregate, inventProviders } from './generate';
import { race, report, round } from './measure';
import { BIN, inScratch } from './scratch';

const REPORT_PEAK = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS))`.replace(
  /\n/g,
  '',
);

export const benchCompile = (): Promise<void> =>
  inScratch(async (dir) => {
    console.log('\nVerifying and compiling a generated, signed aggregate');
    if (!onPath('xmlsec1')) return console.log('  Not measured: xmlsec1 is not installed.');
    const signer = newCertificate(`${dir}/signer`);
    const path = `${dir}/aggregate.xml`;
    signWithXmlsec(asAggregate(inventProviders(10_350), signatureTemplate()), signer, path);

    const peaks: number[] = [];
    function compile(): void {
      const args = [
        '--import',
        REPORT_PEAK,
        BIN,
        'feed',
        path,
        '--cert',
        signer.cert,
        '--accept',
        'validity-long',
        '--out',
        `${dir}/out${peaks.length}`,
      ];
      peaks.push(
        Number(/peak (\d+)/.exec(execFileSync(process.execPath, args, { encoding: 'utf8' }))?.[1]) * 1024,
      );
    }
    const verify = (): unknown => execFileSync('xmlsec1', xmlsecVerifyArgs(signer, path), { stdio: 'pipe' });
    const [ours = NaN, theirs = NaN] = await race(3, [compile, verify]);
    console.log(
      `  ${round(statSync(path).size / 1e6)} MB: idphint feed ${round(ours / 1000)} s; xmlsec1 --verify ${round(theirs / 1000)} s`,
    );
    report('idphint feed ÷ xmlsec1 --verify', ours / theirs, '≤ 3');
    report('peak memory, MB', Math.max(...peaks) / 1e6, '< 1000');
  });
