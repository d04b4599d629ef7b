import { html, type TemplateResult } from "lit";

const PIECE = /(min|max|cost|log|_.|\^.|[A-Za-zα-ω])/;

function piece(text: string): TemplateResult | string {
  if (text.startsWith("_")) return html`<sub>${piece(text.slice(1))}</sub>`;
  if (text.startsWith("^")) return html`<sup>${piece(text.slice(1))}</sup>`;
  return /^[A-Za-zα-ω]$/.test(text) ? html`<var>${text}</var>` : text;
}

/** A formula in the paper's notation: letters are set in italics, `_j` low and `^2` high. */
export const math = (formula: string): TemplateResult =>
  html`<span class="math">${formula.split(PIECE).filter(Boolean).map(piece)}</span>`;
