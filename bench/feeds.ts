import { readFeed } from '@idphint/core';
import { SaxesParser } from 'saxes';
import { corpusFile, listName, listText, scaledListText } from './data';
import { asAggregate, inventProviders } from './generate';
import { asDiscoFeed } from './phone/pages';
import { race, report, round } from './measure';

async function compare(
  label: string,
  text: string,
  bare: (text: string) => unknown,
  rounds: number,
): Promise<[number, number]> {
  const [ours = NaN, theirs = NaN] = await race(rounds, [() => readFeed(text), () => bare(text)]);
  console.log(
    `  ${label}, ${round(text.length / 1e6)} MB: ${round(ours)} ms; the bare parser ${round(theirs)} ms`,
  );
  return [ours, ours / theirs];
}

export async function benchFeeds(): Promise<void> {
  console.log(`\nReading ${listName}`);
  const [json, jsonRatio] = await compare('JSON', listText(), JSON.parse, 31);
  const discoFeed = asDiscoFeed((await readFeed(listText())).providers);
  const [, discoFeedRatio] = await compare('as a DiscoFeed', discoFeed, JSON.parse, 31);
  const [largeJson] = await compare('JSON, 10 ×', scaledListText(10), JSON.parse, 7);

  const saxes = (xml: string): unknown => new SaxesParser().write(xml).close();
  const [xml, xmlRatio] = await compare('generated XML', asAggregate(inventProviders(1000)), saxes, 9);
  const [largeXml] = await compare('generated XML, 10 ×', asAggregate(inventProviders(10_000)), saxes, 3);
  const real = corpusFile('feeds/saml-switch.xml');
  const realRatio = real && (await compare('SWITCH XML', real, saxes, 15))[1];

  report('JSON ÷ JSON.parse', jsonRatio, '≤ 4');
  report('DiscoFeed ÷ JSON.parse', discoFeedRatio, '≤ 4');
  report('generated XML ÷ a saxes pass without namespaces', xmlRatio, '≤ 2');
  if (realRatio) report('SWITCH XML ÷ a saxes pass without namespaces', realRatio, '≤ 2');
  report('10 × the JSON ÷ the JSON', largeJson / json, 'about 10');
  report('10 × the XML ÷ the XML', largeXml / xml, 'about 10');
}
