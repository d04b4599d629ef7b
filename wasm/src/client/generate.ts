import type { CompleteInstance, GenerateOptions } from "../model/types.ts";
import { call } from "./workers.ts";
import { unpackInstance } from "../protocol/instance.ts";
import { checkGenerateOptions } from "./options.ts";

/** A random instance. The same options give the same instance everywhere. */
export async function generate(options?: GenerateOptions): Promise<CompleteInstance> {
  return unpackInstance(await call("generateInstance", checkGenerateOptions(options)));
}
