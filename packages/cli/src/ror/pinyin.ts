import type { Romanise } from './enrich';

/** The dictionary is large, so only a run with `--ror` loads it. */
export async function loadPinyin(): Promise<Romanise> {
  const { pinyin } = await import('pinyin-pro');
  const segmenter = new Intl.Segmenter('zh', { granularity: 'word' });

  function spell(word: string): string {
    const letters = pinyin(word, { toneType: 'none', separator: '' });
    return letters.charAt(0).toUpperCase() + letters.slice(1);
  }

  /** Most words have two characters, and the segmenter takes some whole names for one word. */
  function toWords(part: string): string[] {
    if (part.length % 2 === 0) return part.match(/../gu) ?? [];
    return part.length === 3 ? [part] : Array.from(segmenter.segment(part), ({ segment }) => segment);
  }

  return (name) => {
    if (!/^\p{Script=Han}+$/u.test(name)) return undefined;
    return name
      .split(/(大学|大學|学院|學院)/)
      .flatMap(toWords)
      .map(spell)
      .join(' ');
  };
}
