/** Makes a failing case smaller by cutting out ever shorter stretches, for as long as it fails. */

const TIME_ALLOWED_MS = 5000;

export function shrink<T extends { length: number }>(
  whole: T,
  cut: (value: T, from: number, to: number) => T,
  stillFails: (value: T) => boolean,
): T {
  const deadline = Date.now() + TIME_ALLOWED_MS;
  let smallest = whole;
  for (let size = Math.ceil(whole.length / 2); size > 0; size >>= 1) {
    for (let from = 0; from < smallest.length && Date.now() < deadline;) {
      const smaller = cut(smallest, from, from + size);
      if (stillFails(smaller)) smallest = smaller;
      else from += size;
    }
  }
  return smallest;
}
