import { call } from "../workers.ts";
import type { Bindings } from "../../protocol/teaching.ts";

/** Calls one of the teaching bindings, in a worker. */
export const ask = <Name extends keyof Bindings>(name: Name, ...args: Parameters<Bindings[Name]>) =>
  call("teach", name, ...args) as Promise<ReturnType<Bindings[Name]>>;
