import "./old-browser.ts";
import "./warm-up.ts";
import { define } from "../ui/index.ts";
import { BatchYard } from "./batch-yard.ts";

define("batch-yard", BatchYard);
