import { html, nothing, type TemplateResult } from "lit";
import { t } from "../text/index.ts";
import { icon, type IconName } from "./icons.ts";

interface IconButton {
  icon: IconName;
  label: string;
  /** The key that does the same, for the tooltip. */
  hint?: string;
  /** Greys it out. It is not disabled, since that would drop the keyboard's focus. */
  idle?: boolean;
  primary?: boolean;
  compact?: boolean;
  tabIndex?: number;
  act: (click: MouseEvent) => void;
}

export function iconButton(button: IconButton): TemplateResult {
  const { label, hint, idle, primary, compact, tabIndex, act } = button;
  return html`<button
    class="square ${primary ? "primary" : "quiet"} ${compact ? "compact" : ""}"
    aria-label=${label}
    title=${hint ? t("{action} ({key})", { action: label, key: hint }) : label}
    aria-disabled=${idle ?? false}
    tabindex=${tabIndex ?? nothing}
    @click=${act}
  >
    ${icon(button.icon)}
  </button>`;
}
