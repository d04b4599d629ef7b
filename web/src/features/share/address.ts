const script = document.currentScript;

/** Where the script was loaded from, unless it is inline or part of a user's bundle. */
export const scriptAddress =
  script instanceof HTMLScriptElement && /^(https?|file):/.test(script.src)
    ? script.src
    : undefined;

const ownAddress = () => location.href.replace(/#.*/, "");

/** Where the full page is taken to be when the element is a guest: beside its script. */
const siteAddress = scriptAddress ? new URL("index.html", scriptAddress).href : ownAddress();

/** The address at which links open, without a fragment. */
export const linkAddress = (isPage: boolean): string => (isPage ? ownAddress() : siteAddress);
