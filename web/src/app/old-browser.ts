// Runs first, and imports nothing: in a browser that is too old, any other module may throw as it
// loads. So its words are outside the catalogue. web/index.html has them too, for a browser that
// cannot even parse the script.

const MESSAGE =
  "Batchyard needs a newer browser: Chrome or Edge 111, Firefox 115, Safari 16.4, or later.";

/** The last to arrive of the features that we use: in Chrome, in Firefox and in Safari. */
const isRecent =
  CSS.supports("color", "color-mix(in srgb, red, blue)") &&
  "toSpliced" in Array.prototype &&
  "adoptedStyleSheets" in Document.prototype;

// With the name taken, the real element is never defined.
if (!isRecent && !customElements.get("batch-yard")) {
  class Notice extends HTMLElement {
    constructor() {
      super();
      const paragraph = document.createElement("p");
      paragraph.textContent = MESSAGE;
      this.attachShadow({ mode: "open" }).append(paragraph);
    }
  }
  customElements.define("batch-yard", Notice);
  addEventListener("DOMContentLoaded", () => document.getElementById("batchyard-needs")?.remove());
}

export {};
