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

type Values = Record<string, string>;

/** The same value in other words, for the two that hold the grade and the marks. */
function respelt(name: string, value: string): string | undefined {
  if (name === "suspend_data") return `${value} `;
  if (name === "core.score.raw") return value + (value.includes(".") ? "0" : ".0");
  return undefined;
}

/** Some other value that the field allows. */
function otherThan(name: string, value: string): string {
  if (name === "core.lesson_status") return value === "incomplete" ? "browsed" : "incomplete";
  return respelt(name, value) ?? (name.startsWith("core.score") ? `${value}.0` : "");
}

/** One visit by a student, as the course platform records it. */
export class ScormSession {
  readonly #began = Date.now();
  #written: Values = {};
  #failed = false;

  private constructor(private readonly platform: Platform) {}

  /** The platform is in a window above ours, or above the one that opened ours. */
  static open(): ScormSession | undefined {
    const found = platformAbove(window) ?? platformAbove(window.top?.opener);
    return found && succeeded(found.LMSInitialize("")) ? new ScormSession(found) : undefined;
  }

  read(name: string): string {
    return String(this.platform.LMSGetValue(`cmi.${name}`) ?? "");
  }

  /**
   * Commits at once, since browsers drop requests made while a page closes. False if that failed.
   *
   * Moodle sends only what differs from its last try, even if that try was lost. So a value that is
   * written again goes by way of another. A loss may also pass for a success, so the grade and the
   * marks always take that way, on which they mean the same.
   */
  write(values: Values): boolean {
    const detour = Object.entries(values).flatMap(([name, value]) => {
      const other = (this.#failed ? otherThan : respelt)(name, value);
      return other !== undefined && value === this.#written[name] ? [[name, other]] : [];
    });
    if (detour.length > 0) this.#commit(Object.fromEntries(detour));
    this.#written = values;
    // Offline, Moodle hands the request to a beacon and answers "true".
    this.#failed =
      !this.#commit({ ...values, "core.session_time": this.#time }) || !navigator.onLine;
    return !this.#failed;
  }

  finish(): void {
    this.platform.LMSFinish("");
  }

  get #time(): string {
    const seconds = Math.max(0, Math.round((Date.now() - this.#began) / 1000));
    return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
      .map((part) => String(Math.floor(part)).padStart(2, "0"))
      .join(":");
  }

  #commit(values: Values): boolean {
    try {
      const answers = Object.entries(values).map(([name, value]) =>
        this.platform.LMSSetValue(`cmi.${name}`, value),
      );
      return [...answers, this.platform.LMSCommit("")].every(succeeded);
    } catch {
      // Some platforms let the error of their failed request through.
      return false;
    }
  }
}
