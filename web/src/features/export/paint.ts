/** The presentation attributes that an element takes from its parent, with SVG's defaults. */
const DEFAULTS = {
  fill: "#000",
  stroke: "none",
  "stroke-width": "1",
  "stroke-opacity": "1",
  "stroke-dasharray": "none",
  "font-family": "sans-serif",
  "font-size": "16",
  "font-weight": "400",
  "text-anchor": "start",
};

type Look = typeof DEFAULTS;

const numberOf = (element: Element, name: string, otherwise = 0) =>
  Number(element.getAttribute(name) ?? otherwise);

function transformOf(transforms: SVGAnimatedTransformList): DOMMatrix {
  return DOMMatrix.fromMatrix(transforms.baseVal.consolidate()?.matrix);
}

/** A colour, or the pattern that `url(#id)` names. */
function fillOf(context: CanvasRenderingContext2D, element: SVGElement, fill: string) {
  const id = /^url\((#\w+)\)$/.exec(fill)?.[1];
  const source = id && element.ownerSVGElement?.querySelector<SVGPatternElement>(id);
  if (!source) return fill;
  const tile = document.createElement("canvas");
  tile.width = numberOf(source, "width");
  tile.height = numberOf(source, "height");
  paintSvg(source, tile.getContext("2d") ?? context);
  const pattern = context.createPattern(tile, "repeat");
  pattern?.setTransform(transformOf(source.patternTransform));
  return pattern ?? "transparent";
}

function paintShape(context: CanvasRenderingContext2D, element: SVGElement, look: Look): void {
  const path = new Path2D(element.getAttribute("d") ?? "");
  if (element instanceof SVGRectElement) {
    const [x, y, width, height, radius] = ["x", "y", "width", "height", "rx"].map((name) =>
      numberOf(element, name),
    );
    path.roundRect(x, y, width, height, radius);
  }
  if (element instanceof SVGLineElement) {
    path.moveTo(numberOf(element, "x1"), numberOf(element, "y1"));
    path.lineTo(numberOf(element, "x2"), numberOf(element, "y2"));
  }
  if (look.fill !== "none") {
    context.fillStyle = fillOf(context, element, look.fill);
    context.fill(path);
  }
  if (look.stroke === "none" || Number(look["stroke-width"]) === 0) return;
  context.strokeStyle = look.stroke;
  context.lineWidth = Number(look["stroke-width"]);
  context.globalAlpha *= Number(look["stroke-opacity"]);
  context.setLineDash(look["stroke-dasharray"].split(" ").map(Number).filter(Number.isFinite));
  context.stroke(path);
}

function paintText(context: CanvasRenderingContext2D, element: SVGElement, look: Look): void {
  const anchor = look["text-anchor"];
  context.font = `${look["font-weight"]} ${look["font-size"]}px ${look["font-family"]}`;
  // A canvas would otherwise take the direction of the host page.
  context.direction = "ltr";
  context.textAlign = anchor === "middle" ? "center" : anchor === "end" ? "right" : "left";
  context.fillStyle = look.fill;
  context.fillText(element.textContent.trim(), numberOf(element, "x"), numberOf(element, "y"));
}

/**
 * Paints the children of an SVG element: groups, rectangles, lines, paths and text, which is all
 * that the charts use. Loading the SVG as an image would be shorter, but a strict content policy
 * forbids it.
 */
export function paintSvg(
  parent: Element,
  context: CanvasRenderingContext2D,
  inherited = DEFAULTS,
): void {
  for (const element of Array.from(parent.children)) {
    if (!(element instanceof SVGGraphicsElement) || element instanceof SVGDefsElement) continue;
    const look = { ...inherited };
    for (const name of Object.keys(look) as (keyof Look)[])
      look[name] = element.getAttribute(name) ?? look[name];
    const { a, b, c, d, e, f } = transformOf(element.transform);
    context.save();
    context.transform(a, b, c, d, e, f);
    context.globalAlpha *= numberOf(element, "opacity", 1);
    if (element instanceof SVGGElement) paintSvg(element, context, look);
    else if (element instanceof SVGTextElement) paintText(context, element, look);
    else paintShape(context, element, look);
    context.restore();
  }
}
