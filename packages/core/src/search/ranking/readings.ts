import { Fit } from '../matching/fit';
import type { Place, Term } from '../matching/term';
import { isHangul, onKoreanLayout, onOtherLayout, romaniseKana } from '../text/keyboards';
import { wordsOf } from '../text/words';
import { countryOf } from '../traits/country';
import type { Context } from './context';
import { rank, type Hit } from './rank';

/** What another reading loses to the words as typed. */
const REREAD = 3;

/** Words, and the countries that a provider must be in where it matters. */
type Reading = [words: string[], countries?: string[]];

function placeOf(position: number, count: number): Place {
  if (count === 1) return 'alone';
  return position < count - 1 ? 'inner' : 'last';
}

/** Ranks the providers for the words as typed, and for each other way to read them. One may be hit by several. */
export function rankByWords(context: Context, typed: string): Hit[] {
  const { index, termOf } = context;
  const query = typed.normalize('NFKC');
  const words = wordsOf(query);
  const termsOf = (list: readonly string[]): Term[] =>
    list.map((word, i) => termOf(word, placeOf(i, list.length)));
  const terms = termsOf(words);
  const hits = rank(index, terms);

  /** Another reading is a guess already, so it gets no typos and no missing words. */
  function read(other: readonly Term[], countries?: string[]): void {
    if (!other.every(({ found }) => found.length) || (countries && other.every(({ kind }) => kind))) return;
    for (const hit of rank(index, other)) {
      if (hit.weakest < Fit.asTyped) continue;
      if (countries && !countries.includes(countryOf(index.providers[hit.provider]!) ?? '')) continue;
      hit.score -= REREAD;
      hits.push(hit);
    }
  }

  // "mc gill" may be one word. "university of" is two.
  for (let i = 1; i < words.length; i++) {
    if (terms[i - 1]!.kind && terms[i]!.kind) continue;
    const joined = termOf(words[i - 1]! + words[i]!, placeOf(i - 1, words.length - 1), true);
    read([...terms.slice(0, i - 1), joined, ...terms.slice(i + 1)]);
  }
  // Kana are read by their sound even where a name has them: きょうと is also in the middle of とうきょうと.
  if (/[ぁ-ん]/.test(query)) read(termsOf(wordsOf(romaniseKana(query))), ['JP']);
  if (!words.length || hits.some(({ isSure, weakest }) => isSure && weakest > Fit.blend)) return hits;

  const readings = [...respaced(words), ...withCountry(context, words)];
  if (!hits.some(({ isSure }) => isSure)) readings.push(...fromKeyboards(query, words));
  for (const [other, countries] of readings)
    if (other.join() !== words.join()) read(termsOf(other), countries);
  return hits;
}

function respaced(words: string[]): Reading[] {
  const text = words.join(' ');
  return [
    // "uniklinik", "universitätsbibliothek"
    [text.replace(/\buni(?:versitae?ts|(?!v))(?=\w{3})/, 'uni ').split(' ')],
    // East Asia's universities go by a first syllable and "da", "dai" or "dae".
    [text.replace(/^(\w{2,8})da[ie]?$/, '$1 university').split(' '), ['CN', 'JP', 'KR', 'TW']],
  ];
}

/** A name and its country, which may not be typed to its end: "york canada". */
function withCountry({ countries }: Context, words: string[]): Reading[] {
  const readings: Reading[] = [];
  for (let cut = Math.max(1, words.length - 3); cut < words.length; cut++) {
    const typed = words.slice(cut).join(' ');
    const codes = [...countries()].filter(([name]) => name.startsWith(typed)).map(([, code]) => code);
    if (codes.length) readings.push([words.slice(0, cut), codes]);
  }
  return readings;
}

/** Fewer keys spell the beginning of something on any layout. */
const FEWEST_KEYS = 5;
/** Nobody types more words without a look at the screen. */
const MOST_BLIND_WORDS = 2;

function fromKeyboards(query: string, words: string[]): Reading[] {
  const readings: Reading[] = [];
  // Some Korean keyboards reach a letter by way of others: 서욷 comes before 서울.
  const last = words.at(-1)!;
  if (isHangul(last) && last.length > 2) readings.push([[...words.slice(0, -1), last.slice(0, -1)]]);
  if (words.join('').length >= FEWEST_KEYS && query.split(' ').length <= MOST_BLIND_WORDS)
    readings.push([wordsOf(onOtherLayout(query))], [words.map(onKoreanLayout)]);
  return readings;
}
