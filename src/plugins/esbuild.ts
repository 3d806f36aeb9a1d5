/** `denselex/esbuild`. */

import type { Plugin } from "esbuild";
import type { PluginOptions } from "./shared/options.js";
import { plugin } from "./shared/plugin.js";

export type { PluginOptions };

/** Lets esbuild import `.lex` files. */
export const denselex: (options?: PluginOptions) => Plugin = plugin.esbuild;
export default denselex;
