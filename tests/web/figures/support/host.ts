// The browser's side of the figures' tests: a bare host for one stage, on the real solver.
import { css, html, LitElement } from "lit";
import { evaluate, generate, solve } from "../../../../wasm/src/index.ts";
import * as slides from "../../../../web/src/features/export/slide.ts";
import * as figures from "../../../../web/src/figures/index.ts";
import { define, tokens } from "../../../../web/src/ui/index.ts";

const { Clock, Highlight, Timeline } = figures;

class Host extends LitElement {
  static styles = [
    tokens,
    css`
      :host {
        display: block;
        max-width: calc(960px * var(--by-scale));
        padding: 12px;
        background: var(--by-surface);
      }
    `,
  ];

  clock = new Clock();
  highlight = new Highlight();
  /** Each plan made by hand. */
  edits = [];

  async show(given, { algorithm = "paper", rival, plan, ...options } = {}) {
    const source = Array.isArray(given.jobs) ? given : await generate(given);
    const instance = { format: 1, vehicles: 1, returnTime: 0, batchCost: 0, ...source };
    const run = async (name) => solve(instance, { algorithm: name, timeLimit: 1 });
    this.options = options;
    this.rival = rival && Timeline.of(instance, await run(rival));
    this.timeline = Timeline.of(instance, await (plan ? evaluate(instance, plan) : run(algorithm)));
    this.requestUpdate();
    await this.updateComplete;
  }

  async retime({ detail }) {
    const { instance } = this.timeline;
    this.edits.push(detail.plan);
    this.timeline = Timeline.of(instance, await evaluate(instance, detail.plan));
    this.requestUpdate();
  }

  render() {
    return html`<batchyard-stage
      .timeline=${this.timeline}
      .rival=${this.rival}
      .clock=${this.clock}
      .highlight=${this.highlight}
      .panels=${this.options?.panels}
      .editable=${this.options?.editable}
      .fitHeight=${this.options?.fitHeight}
      @plan-change=${this.retime}
    ></batchyard-stage>`;
  }
}

define("test-host", Host);
document.body.style.margin = "0";
Object.assign(window, {
  figures: { ...figures, ...slides },
  solve,
  host: document.querySelector("test-host"),
});
