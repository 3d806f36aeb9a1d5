/** Keeps edits in the browser. Only what differs from the starter is kept, so the rest stays current. */

import type { Starter } from "../protocol.js";

export type Part = "spec" | "sample";

const keyOf = ({ id }: Starter, part: Part): string => `denselex ${part} ${id}`;

/** The editors have only LF. */
export function original(starter: Starter, part: Part): string {
  return starter[part].replace(/\r\n?/g, "\n");
}

export function loadDraft(starter: Starter, part: Part): string {
  try {
    return localStorage.getItem(keyOf(starter, part)) ?? original(starter, part);
  } catch {
    return original(starter, part);
  }
}

/** False if the browser's storage is full or forbidden. */
export function saveDraft(starter: Starter, part: Part, text: string): boolean {
  try {
    if (text === original(starter, part)) localStorage.removeItem(keyOf(starter, part));
    else localStorage.setItem(keyOf(starter, part), text);
    return true;
  } catch {
    return false;
  }
}
