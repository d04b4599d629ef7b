// Keeps the hosted site for use offline. The network comes first, so a visit gets the newest release.

/** Written in by the build. The fingerprint changes this file, which has browsers install it anew. */
declare const RELEASE: { fingerprint: string; files: string[] };

interface LastingEvent extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface FetchEvent extends LastingEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: LastingEvent) => void): void;
  addEventListener(type: "fetch", listener: (event: FetchEvent) => void): void;
};

/** Milliseconds after which a network that neither answers nor fails is not waited for. */
const patience = 3000;

const { scope } = self.registration;
/** Other copies of the site may share this origin, and so its caches. */
const cachePrefix = `batchyard ${scope} `;
const cacheName = cachePrefix + RELEASE.fingerprint;
const addresses = RELEASE.files.map((file) => new URL(file, scope).href);

async function download(address: string): Promise<Response> {
  const response = await fetch(address, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
  // A whole copy: one that was redirected may not answer a navigation, and one cut off must fail here.
  return new Response(await response.blob(), { headers: response.headers });
}

async function keep(address: string, response: Response): Promise<void> {
  await (await caches.open(cacheName)).put(address, response);
}

async function answer(address: string, event: FetchEvent): Promise<Response> {
  const fresh = download(address);
  event.waitUntil(fresh.then((response) => keep(address, response.clone())).catch(() => undefined));
  const kept = await caches.match(address, { cacheName });
  if (!kept) return fresh.catch(() => fetch(event.request));
  const late = new Promise<Response>((resolve) => setTimeout(resolve, patience, kept));
  return Promise.race([fresh.catch(() => kept), late]);
}

async function dropOlderReleases(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(cachePrefix) && name !== cacheName) await caches.delete(name);
  }
}

self.addEventListener("install", (event) => {
  const keeping = addresses.map(async (address) => keep(address, await download(address)));
  event.waitUntil(Promise.all(keeping).then(() => self.skipWaiting()));
});

self.addEventListener("activate", (event) => {
  event.waitUntil(dropOlderReleases().then(() => self.clients.claim()));
});

self.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  // Whatever else lies under this folder is not ours to answer for.
  if (event.request.method === "GET" && addresses.includes(address)) {
    event.respondWith(answer(address, event));
  }
});

export {};
