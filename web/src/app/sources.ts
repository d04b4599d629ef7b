import { checkInstance, limits, plantTextNames, wordedError } from "#internal";
import { type CompleteInstance, readInstance } from "#package";
import { exampleNamed, firstExample } from "../features/examples/examples.ts";
import { openExample } from "../features/examples/open-example.ts";
import { sameProblem } from "../state/form.ts";
import { newWork } from "../state/work.ts";
import type { Opened, Workspace } from "../state/workspace.ts";
import { type Phrase, phrase } from "../text/index.ts";
import { contentOf } from "./content.ts";

export const NOT_OPENED = phrase("The instance was not opened.");

const UNUSED_CONTENT = phrase(
  "Something inside this element was not used. Give one instance, as JSON in a child script.",
);
const UNUSED_ATTRIBUTE = phrase(
  "The instance attribute was ignored. Set the property of that name, or give a child script.",
);

/** The example that an instance is a true copy of, so that a saved page keeps its note. */
async function exampleOf(instance: CompleteInstance): Promise<string | undefined> {
  const example = exampleNamed(instance.name);
  if (!example) return undefined;
  const { instance: original } = checkInstance(await example.load());
  const same =
    sameProblem(original, instance) &&
    plantTextNames.every((field) => String(original[field]) === String(instance[field]));
  return same ? example.key : undefined;
}

/** What a saved page or a snippet holds of its view, beside the instance. The view checks it. */
function stateIn(text: string): unknown {
  try {
    return text.includes('"state"') ? JSON.parse(text).state : undefined;
  } catch {
    return undefined;
  }
}

async function read(source: string | Blob): Promise<Opened> {
  const { instance, notices, plan } = await readInstance(source, { maxJobs: limits.jobsOnPage });
  const example = await exampleOf(instance);
  return { work: newWork(instance, "host", { plan, example }), notices };
}

async function fetchFile(address: string): Promise<Blob> {
  const response = await fetch(address).catch(() => {
    throw wordedError(
      phrase(
        "It could not be fetched. A file from another site needs a CORS header, and a page opened from disk cannot fetch files at all.",
      ),
    );
  });
  if (!response.ok)
    throw wordedError(
      phrase("The server answered {status}. Check the address.", { status: response.status }),
    );
  return response.blob();
}

/** The ways in which a host page gives an instance, in order of precedence. */
export class Sources {
  /** The `instance` property. */
  given: unknown;
  #childText: string | undefined;

  constructor(
    private readonly host: HTMLElement,
    private readonly workspace: Workspace,
  ) {}

  /** Opens the first source that the host has set. False if there is none. */
  async openFirst(): Promise<boolean> {
    this.#childText = undefined;
    const opening = this.openGiven() ?? this.openChild() ?? this.openSrc() ?? this.openExample();
    await opening;
    return opening !== undefined;
  }

  async openFirstOrDefault(): Promise<void> {
    if (!(await this.openFirst())) await openExample(this.workspace, firstExample);
  }

  /** A framework writes an attribute where it knows of no property, as before this script has run. */
  checkAttribute(): void {
    this.#warn("attribute instance", this.host.hasAttribute("instance") && UNUSED_ATTRIBUTE);
  }

  #warn(topic: string, text: Phrase | false): void {
    if (text) this.workspace.tell({ topic, tone: "warn", text });
    else this.workspace.dismiss(topic);
  }

  openGiven(): Promise<boolean> | undefined {
    if (this.given == null) return undefined;
    return this.workspace.openFrom(NOT_OPENED, () => {
      const { instance, notices } = checkInstance(this.given, { maxJobs: limits.jobsOnPage });
      return { work: newWork(instance, "host"), notices };
    });
  }

  /** Does nothing if the child's text is what it was. */
  openChild(): Promise<boolean> | undefined {
    const { text, hasOtherData } = contentOf(this.host);
    this.#warn("content", hasOtherData && UNUSED_CONTENT);
    if (text === undefined || text === this.#childText) return undefined;
    this.#childText = text;
    const { workspace } = this;
    const [{ view }, state] = [workspace.options, stateIn(text)];
    if (state !== undefined) workspace.setPlace(view, { ...workspace.placeIn(view), state });
    return workspace.openFrom(NOT_OPENED, () => read(text));
  }

  openSrc(): Promise<boolean> | undefined {
    const address = this.host.getAttribute("src");
    if (!address) return undefined;
    const refusal = phrase("“{address}” was not opened.", { address: address.slice(0, 100) });
    return this.workspace.openFrom(refusal, () => fetchFile(address).then(read));
  }

  openExample(): Promise<boolean> | undefined {
    const key = this.host.getAttribute("example");
    return key ? openExample(this.workspace, key) : undefined;
  }
}
