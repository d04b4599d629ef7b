import type { Workspace } from "../state/workspace.ts";

/** Asks the page around our frame to make it as tall as the content, in the words that Canvas uses. */
export function fitFrame(host: HTMLElement, workspace: Workspace, signal: AbortSignal): void {
  if (window.parent === window) return;
  // The frame may be far taller than the screen, and its middle out of sight.
  host.style.setProperty("--by-dialog-top", "12px");
  let asked = 0;
  let scrollbar = 0;
  const observer = new ResizeObserver(() => {
    const before = scrollbar;
    scrollbar = innerWidth - document.documentElement.clientWidth;
    const height = Math.ceil(document.documentElement.getBoundingClientRect().height);
    if (!workspace.ready || document.fullscreenElement || height === 0 || height === asked) return;
    // A new scrollbar narrows the content, which may shorten it. To follow that would be a loop.
    if (scrollbar > before && height < asked) return;
    asked = height;
    window.parent.postMessage({ subject: "lti.frameResize", height }, "*");
  });
  observer.observe(host);
  signal.addEventListener("abort", () => observer.disconnect());
}
