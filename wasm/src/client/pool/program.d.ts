import type { Port } from "../../protocol/messages.ts";

/** worker/main.ts and all that it imports, as one function. scripts/build/program.mjs makes it. */
export function program(): { serve(port: Port): void };
