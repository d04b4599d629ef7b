/** Large type, on the full screen where the browser and any frame around us allow it. */
export function present(host: HTMLElement, on: boolean): void {
  host.toggleAttribute("presentation", on);
  if (on && document.fullscreenEnabled) host.requestFullscreen().catch(() => undefined);
  if (!on && host.matches(":fullscreen")) void document.exitFullscreen();
}
