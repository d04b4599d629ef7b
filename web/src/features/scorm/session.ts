/** The calls of SCORM 1.2 that are used here. Those that act answer "true" or "false". */
interface Platform {
  LMSInitialize(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
}

function platformAbove(start: Window | null): Platform | undefined {
  for (let at = start; at; at = at.parent === at ? null : at.parent) {
    try {
      const { API } = at as { API?: Platform };
      if (API?.LMSInitialize) return API;
    } catch {
      // A window of another origin cannot be asked, but one above it may still be ours.
    }
  }
  return undefined;
}

const succeeded = (answer: unknown) => String(answer) === "true";

/** One visit by a student, as the course platform records it. */
export class ScormSession {
  readonly #began = Date.now();

  private constructor(private readonly platform: Platform) {}

  /** The platform is in a window above ours, or above the one that opened ours. */
  static open(): ScormSession | undefined {
    const found = platformAbove(window) ?? platformAbove(window.top?.opener);
    return found && succeeded(found.LMSInitialize("")) ? new ScormSession(found) : undefined;
  }

  read(name: string): string {
    return String(this.platform.LMSGetValue(`cmi.${name}`) ?? "");
  }

  /** Commits at once, since browsers drop requests made while a page closes. False if refused. */
  write(values: Record<string, string>): boolean {
    const seconds = Math.max(0, Math.round((Date.now() - this.#began) / 1000));
    const time = [seconds / 3600, (seconds / 60) % 60, seconds % 60]
      .map((part) => String(Math.floor(part)).padStart(2, "0"))
      .join(":");
    const answers = Object.entries({ ...values, "core.session_time": time }).map(([name, value]) =>
      this.platform.LMSSetValue(`cmi.${name}`, value),
    );
    return [...answers, this.platform.LMSCommit("")].every(succeeded);
  }

  finish(): void {
    this.platform.LMSFinish("");
  }
}
