// The hosted site's own script. In a frame it does nothing: the visitor came for another site.

if (window.parent === window) {
  addEventListener("load", async () => {
    try {
      await navigator.serviceWorker.register("service-worker.js");
    } catch {
      // Without HTTPS, storage or the policy's leave, the site works but needs the network.
    }
  });
}
