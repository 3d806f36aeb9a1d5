/** `denselex/webpack`. */

import type { WebpackPluginInstance } from "webpack";
import type { PluginOptions } from "./shared/options.js";
import { plugin } from "./shared/plugin.js";

export type { PluginOptions };

/** Lets webpack import `.lex` files. */
export const denselex: (options?: PluginOptions) => WebpackPluginInstance = plugin.webpack;
export default denselex;
