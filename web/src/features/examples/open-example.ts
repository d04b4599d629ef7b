import { checkInstance } from "#internal";
import type { Instance } from "#package";
import { oneOf } from "../../state/options.ts";
import { newWork } from "../../state/work.ts";
import type { Workspace } from "../../state/workspace.ts";
import { phrase, say } from "../../text/index.ts";
import { examples } from "./examples.ts";

export const exampleKeys = examples.map(({ key }) => key);

/** False if there is no such example, or it could not be made. */
export function openExample(workspace: Workspace, key: string): Promise<boolean> {
  return workspace.openFrom(phrase("The example was not opened."), () => {
    const example = examples[exampleKeys.indexOf(oneOf("example", key, exampleKeys))];
    const named = (loaded: Instance) => {
      const { instance } = checkInstance({ ...loaded, name: say(example.title) });
      return { work: newWork(instance, "example", { example: example.key }) };
    };
    const loaded = example.load();
    return loaded instanceof Promise ? loaded.then(named) : named(loaded);
  });
}
