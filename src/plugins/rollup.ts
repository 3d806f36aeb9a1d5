/** `denselex/rollup`. */

import type { Plugin } from "rollup";
import type { PluginOptions } from "./shared/options.js";
import { plugin } from "./shared/plugin.js";

export type { PluginOptions };

/** Lets Rollup import `.lex` files. */
export const denselex: (options?: PluginOptions) => Plugin = plugin.rollup;
export default denselex;
