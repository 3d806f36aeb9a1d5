/** `denselex/vite`. */

import type { Plugin } from "vite";
import type { PluginOptions } from "./shared/options.js";
import { plugin } from "./shared/plugin.js";

export type { PluginOptions };

/** Lets Vite import `.lex` files. */
export const denselex: (options?: PluginOptions) => Plugin = plugin.vite;
export default denselex;
