/** Safari, like every browser on iOS, deletes a site's storage after seven days of use without a visit. */
export const storageExpires = (): boolean => navigator.vendor.startsWith("Apple");

/** Asks the browser to spare our storage when it makes room. */
export function askToKeepStorage(): void {
  // Firefox would put the question to the user, and only its name tells so beforehand.
  if (/Gecko\/\d/.test(navigator.userAgent)) return;
  // Without HTTPS there is nobody to ask.
  navigator.storage?.persist?.().catch(() => undefined);
}
