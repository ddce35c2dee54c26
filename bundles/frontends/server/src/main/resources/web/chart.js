import { count } from "./dom.js";

const HEIGHT = 220;
const MARGIN = { left: 44, right: 16, top: 34, bottom: 24 };

function shape(tag, attributes, text = "") {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.textContent = text;
  return node;
}

function roundStep(rough) {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
}

/** Penalties fall by orders of magnitude, so the scale is that of log(1 + penalty). */
function verticalTicks(least, most) {
  const round = [0];
  for (let power = 1; round.at(-1) < Math.max(1, most); power *= 10) {
    round.push(power, 2 * power, 5 * power);
  }
  const from = round.findLast((tick) => tick <= least && tick < Math.max(1, most));
  return round.filter((tick, index) => tick >= from && (index === 0 || round[index - 1] < Math.max(1, most)));
}

/** Draws the best penalty over time, or the unplaced events until there are none, with each event as a numbered mark. */
export function drawChart(holder, job, trace) {
  const complete = trace.filter((point) => point.unplaced === 0);
  const points = complete.length > 0 ? complete.map((p) => [p.seconds, p.penalty]) : trace.map((p) => [p.seconds, p.unplaced]);
  const title = complete.length > 0 ? "Best penalty" : "Unplaced events";
  const width = Math.max(240, holder.clientWidth);
  const end = Math.max(1, job.seconds);
  const ticks = verticalTicks(points.at(-1)?.[1] ?? 0, points[0]?.[1] ?? 1);
  const [low, high] = [ticks[0], ticks.at(-1)].map(Math.log1p);
  const bottom = HEIGHT - MARGIN.bottom;
  const x = (seconds) => MARGIN.left + ((width - MARGIN.left - MARGIN.right) * Math.min(seconds, end)) / end;
  const y = (value) => bottom - ((bottom - MARGIN.top) * (Math.log1p(value) - low)) / (high - low);

  const svg = shape("svg", { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": `${title} over time` });
  svg.append(shape("text", { x: 0, y: 12 }, title));
  for (const tick of ticks.filter((_, index) => ticks.length < 9 || index % 2 === 0)) {
    svg.append(shape("path", { class: "grid", d: `M${x(0)} ${y(tick)}H${x(end)}` }));
    svg.append(shape("text", { x: MARGIN.left - 6, y: y(tick) + 4, "text-anchor": "end" }, count(tick)));
  }
  const step = roundStep((end * 110) / width);
  for (let i = 0; i * step <= end; i++) {
    svg.append(shape("text", { x: x(i * step), y: HEIGHT - 6, "text-anchor": "middle" }, `${count(i * step)} s`));
  }
  job.events.forEach((event, index) => {
    svg.append(shape("path", { class: "mark", d: `M${x(event.seconds)} ${MARGIN.top - 4}V${bottom}` }));
    if (index === 0 || x(event.seconds) - x(job.events[index - 1].seconds) > 12) {
      svg.append(shape("text", { x: x(event.seconds), y: MARGIN.top - 8, "text-anchor": "middle" }, event.number));
    }
  });
  if (points.length > 0) {
    const steps = points.map(([seconds, value]) => `H${x(seconds)}V${y(value)}`).join("");
    svg.append(shape("path", { class: "curve", d: `M${x(points[0][0])} ${y(points[0][1])}${steps}H${x(end)}` }));
  }
  holder.replaceChildren(svg);
}
