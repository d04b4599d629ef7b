// Runs before the page's own code, as the choice of a real language would.
import { useLanguage } from "../../../../web/src/text/index.ts";

useLanguage("en-XA", window.pseudoCatalogue);
