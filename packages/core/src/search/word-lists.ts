/** Function words. They hardly count in a search, and acronyms usually skip them. */
export const SMALL_WORDS =
  'of the and for in at on de del della degli di da do dos das des du d l la le les el et e y i en fur fuer und der zu van voor og och v w na kai studi';

/**
 * Typed beside other words, each of these stands for all the others. The first two are only ever typed, and the
 * very first only before another word, since it also begins "faculty".
 */
export const UNIVERSITY_WORDS =
  'fac u uni univ university universitat universitaet universite universita universidad universidade universiteit universitet universitetet universitetas universitatea universitesi universiti univerzita univerzitet uniwersytet yliopisto egyetem panepistimio daxue daigaku dae';

export const ONLY_TYPED = 2;

/** In a name, these mark a university or its like. */
export const UNIVERSITY =
  /[uü]ni[vw]er|yliopisto|egyetem|pol[iy]t[eé][ck]h?ni|institute of technology|大学|대학/i;

/** These mark a part or a copy of an institution, which ranks after the institution itself. */
export const SIDE_ENTRY =
  /\b(test(ing)?|dev(elopment)?\)|dev$|staging|uat|qa|demo|old$|old\)|legacy|guests?|alumni|chu|umc|press)(?![a-z])|librar|bibliot|knihovn|spital|h[oô]pita|[ck]lini[ck]|ziekenhuis|sjukhus|medi\w+ cent|病院|医院/i;
