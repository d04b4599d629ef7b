import { warmUp } from "#internal";

// Imported early, so that the worker is on its way while the rest of the page's code is run.
if (document.querySelector("batch-yard")) warmUp();
