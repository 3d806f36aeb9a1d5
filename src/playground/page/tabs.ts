/** The inspector's tabs. Each `NAME-tab` shows `NAME-panel`, and `NAME-tools` if there is one. */

import { byId } from "./dom.js";

const NAMES = ["tokens", "problems", "table", "graph"] as const;
const STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowRight: 1 };

export type TabName = (typeof NAMES)[number];

/** Gives the function that selects a tab. */
export function connectTabs(onSelect: () => void): (name: TabName) => void {
  function select(chosen: TabName): void {
    for (const name of NAMES) {
      const shown = name === chosen;
      Object.assign(byId(`${name}-tab`), { ariaSelected: `${shown}`, tabIndex: shown ? 0 : -1 });
      byId(`${name}-panel`).hidden = !shown;
      document.getElementById(`${name}-tools`)?.toggleAttribute("hidden", !shown);
    }
    onSelect();
  }

  NAMES.forEach((name, index) => {
    byId(`${name}-tab`).addEventListener("click", () => select(name));
    byId(`${name}-tab`).addEventListener("keydown", ({ key }) => {
      const step = STEPS[key];
      if (step === undefined) return;
      const next = NAMES[(index + step + NAMES.length) % NAMES.length];
      select(next);
      byId(`${next}-tab`).focus();
    });
  });
  return select;
}
