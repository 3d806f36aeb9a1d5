// Generated modules import "denselex/runtime". In scripts that means the source, built or not.
const runtime = new URL("../src/runtime/index.ts", import.meta.url).href;

export function resolve(specifier, context, next) {
  return next(specifier === "denselex/runtime" ? runtime : specifier, context);
}
