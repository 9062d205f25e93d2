// Which code page a file is in, judged by how its bytes above 127 sit among the Latin letters.

export type CodePage = "windows-1251" | "windows-1252";

/** The winner needs this many times the evidence against it. */
const MAJORITY = 4;
/** Words in which every byte above 127 reads the same in both code pages hold only these. */
const SHARED =
  "\x82\x84\x85\x86\x87\x89\x8b\x91\x92\x93\x94\x95\x96\x97\x99\x9b\xa0¤¦§©«¬\xad®°±µ¶·»";
/** Letters below 0xC0. In Windows-1251 they are Ё, Є, І, Ї, Ґ and Ў; in Windows-1252, Š, Œ and Ž. */
const LOW_LETTERS = { cyrillic: "¨¸ªº²³¯¿¥´¡¢", western: "\x8a\x9a\x8c\x9c\x8e\x9e\x9f" };
/** Signs that count only where there are no words to go by: € and №; €, £ and the like. */
const SIGNS = { cyrillic: "\x88¹", western: "\x80£¥¢²³¼½¾ºª¿¡´×÷" };
/** Western words of one letter. As Cyrillic they are letters too, so they show nothing. */
const LONE_WESTERN = "àáåèéíöøÀÅÈÉÖØ×÷";

function flagsOf(characters: string): Uint8Array {
  const flags = new Uint8Array(256);
  for (const character of characters) flags[character.charCodeAt(0)] = 1;
  return flags;
}

const IS_LOW_LETTER = flagsOf(LOW_LETTERS.cyrillic + LOW_LETTERS.western);
const IS_LONE_WESTERN = flagsOf(LONE_WESTERN);

interface Evidence {
  /** How often each byte occurs. */
  readonly counts: Uint32Array;
  /** Words that look like one or the other. */
  cyrillic: number;
  western: number;
  /** Capitals right after small letters, if read as Cyrillic: the sign of KOI8 or of Chinese. */
  innerCapitals: number;
}

/** A Cyrillic word is a run of high bytes. A Western one has a few of them among Latin letters. */
function weighWords(bytes: Uint8Array): Evidence {
  const evidence = { counts: new Uint32Array(256), cyrillic: 0, western: 0, innerCapitals: 0 };
  let [latin, high, previous] = [0, 0, 0];
  for (let at = 0; at <= bytes.length; at++) {
    const byte = at < bytes.length ? bytes[at] : 0;
    evidence.counts[byte]++;
    if ((byte | 32) >= 0x61 && (byte | 32) <= 0x7a) latin++;
    else if (byte >= 0xc0) {
      high++;
      if (byte < 0xe0 && previous >= 0xe0) evidence.innerCapitals++;
    } else if (!IS_LOW_LETTER[byte]) {
      const showsNothing = high === 0 || (high + latin === 1 && IS_LONE_WESTERN[previous]);
      if (!showsNothing && high <= latin) evidence.western++;
      else if (!showsNothing && (latin === 0 || high > latin + 1)) evidence.cyrillic++;
      latin = high = 0;
    }
    previous = byte;
  }
  return evidence;
}

/** The characters that are well-formed UTF-8, and the bytes above 127 that are not. */
function weighUtf8(bytes: Uint8Array): { sound: number; stray: number } {
  let [sound, stray] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at];
    if (lead < 0x80) continue;
    const wanted = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let found = 0;
    while (found < wanted && (bytes[at + found + 1] & 0xc0) === 0x80) found++;
    if (wanted === 0 || found < wanted) stray++;
    else [sound, at] = [sound + 1, at + found];
  }
  return { sound, stray };
}

/**
 * The code page of bytes that are not sound UTF-8. It is undefined if they are UTF-8 with a flaw, or
 * speak for both code pages or for neither. Each gives every byte a character of its own, so even a
 * wrong choice keeps different labels apart.
 */
export function codePageOf(bytes: Uint8Array): CodePage | undefined {
  const { sound, stray } = weighUtf8(bytes);
  if (sound * 3 >= stray) return undefined;
  const { counts, innerCapitals, ...words } = weighWords(bytes);
  const countOf = (characters: string): number =>
    [...new Set(characters)].reduce((sum, each) => sum + counts[each.charCodeAt(0)], 0);
  const between = (from: number, to: number): number =>
    counts.subarray(from, to).reduce((sum, count) => sum + count, 0);
  const telling = between(0x80, 0x100) - countOf(SHARED);
  if (telling === 0) return "windows-1252";

  const hasWords = words.cyrillic + words.western > 0;
  const votes = (side: "cyrillic" | "western"): number =>
    hasWords ? words[side] : countOf(SIGNS[side] + (side === "western" ? LOW_LETTERS[side] : ""));
  const [side, other] =
    votes("cyrillic") > votes("western")
      ? (["cyrillic", "western"] as const)
      : (["western", "cyrillic"] as const);
  if (votes(side) === 0 || votes(side) < MAJORITY * votes(other)) return undefined;

  // What the winner would seldom hold speaks for a third code page.
  const usual = (SHARED + LOW_LETTERS[side] + SIGNS[side]).replace(/[×÷]/g, "");
  const odd = between(0x80, 0xc0) - countOf(usual) + (side === "cyrillic" ? innerCapitals / 2 : 0);
  if (odd * 12 > telling) return undefined;
  return side === "cyrillic" ? "windows-1251" : "windows-1252";
}
