/** Matches a model's patterns by their definitions, with no automaton. Places count code points. */

import { escaped, type Pattern } from "./spec-model.js";

/** Every place at which a match that starts at one of `starts` can end. */
export function endsOf(pattern: Pattern, chars: readonly string[], starts: number[]): number[] {
  const onward = (part: Pattern, places: number[]) => endsOf(part, chars, places);
  const read = (places: number[], source: string, flags = "") =>
    places.filter((at) => at < chars.length && fits(chars[at], source, flags)).map((at) => at + 1);

  if (starts.length === 0) return starts;
  switch (pattern.type) {
    case "class":
      return read(starts, pattern.source);
    case "text":
      return Array.from(pattern.text).reduce(
        (places, char) => read(places, escaped(char), pattern.nocase ? "i" : ""),
        starts,
      );
    case "sequence":
      return pattern.parts.reduce((places, part) => onward(part, places), starts);
    case "choice":
      return [...new Set(pattern.options.flatMap((option) => onward(option, starts)))];
    case "repeat": {
      let places = starts;
      for (let count = 0; count < pattern.min; count++) places = onward(pattern.body, places);
      const ends = new Set(places);
      for (let count = pattern.min; count < pattern.max && places.length > 0; count++) {
        places = onward(pattern.body, places).filter((place) => !ends.has(place));
        for (const place of places) ends.add(place);
      }
      return [...ends];
    }
    default:
      return onward(pattern.body, starts);
  }
}

export function matchesWhole(pattern: Pattern, chars: readonly string[]): boolean {
  return endsOf(pattern, chars, [0]).includes(chars.length);
}

const regexes = new Map<string, RegExp>();

export function fits(char: string, source: string, flags = ""): boolean {
  const key = `${flags}/${source}`;
  if (!regexes.has(key)) regexes.set(key, new RegExp(`^${source}$`, `u${flags}`));
  return regexes.get(key)!.test(char);
}
