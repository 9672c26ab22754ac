/** How well a typed word fits, out of 100. */
export const Fit = {
  whole: 100,
  /** In another spelling, or without its spaces. */
  respelled: 98,
  synonym: 96,
  initials: 84,
  shortStart: 81,
  start: 72,
  /** In a compound: "klinikum" in "Universitätsklinikum". */
  inside: 70,
  /** The beginnings of all the words of a name: "unimelb". */
  blend: 64,
  /** The first initials of a longer name: "IIT" of "IIT Madras". */
  someInitials: 62,
  /** The beginning of a compound's later part. */
  insideStart: 61,
  /** Less than this is not what was typed, but something like it. */
  asTyped: 60,
  typo: 56,
  twoTypos: 48,
  startWithTypo: 44,
  /** One letter apart, but as likely another name: Hunan and Henan, Taylor and Baylor. */
  nearWord: 43,
  /** Only ever a guess. */
  guess: 40,
} as const;

/** A way in which a typed word stands for one or more words of a line. */
export interface Found {
  /** It is 0 where the letters are there, but mean nothing until more are typed. */
  fit: number;
  /** Each word that it uses, and how many of its letters: `[word, letters, word, letters, …]`. */
  pieces: number[];
  /** The letters that it passes over in the first of them. */
  offset?: number;
}

/** Tries a typed word at one word of the text. */
export type Matcher = (word: number) => Found | undefined;
