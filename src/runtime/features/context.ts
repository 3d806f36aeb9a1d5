/** Brings in the driver and the fused automaton that know about context. */

import { Driver } from "../driver.js";
import { ContextAutomaton } from "../kernel/context-automaton.js";
import type { Feature, Features } from "../machine.js";

/** For generated modules whose spec has anything that the plain longest match cannot decide. */
export const withContext: Feature = (): Features => ({ Driver, Automaton: ContextAutomaton });
