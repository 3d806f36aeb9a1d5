/**
 * Test files share a process, but each gets the project's modules afresh. Otherwise the engine that
 * runs a test would depend on earlier files: a lexer remembers how much it has lexed, and the runtime
 * whether it found WebAssembly.
 */

import { vi } from "vitest";

vi.resetModules();
