// Draws the curves that Movie.java packs.
const { domain, grids, lines, shades } = data;
const WIDTH = 760, LEFT = 80, RIGHT = 740, HEIGHT = 250, TOP = 12, BOTTOM = 212;
const labels = [...new Set(frames.flatMap(frame => frame.curves.map(curve => curve.label)))];

function unpack({ origin, unit, codes }) {
  const numbers = new DataView(bytesOf(codes).buffer);
  return Array.from({ length: numbers.byteLength / 4 }, (_, k) => origin + unit * numbers.getFloat32(4 * k));
}

// The range of some curves; on a logarithmic scale, that of the exponents of their magnitudes.
function range(curves) {
  if (!log.checked) return [Math.min(...curves.map(c => c.low)), Math.max(...curves.map(c => c.high))];
  const top = Math.log10(Math.max(1e-300, ...curves.map(c => Math.max(c.high, -c.low))));
  return [Math.max(top - 40, Math.min(top - 1, Math.log10(curves.at(-1).floor))), top];
}

function drawPanel(frame, label, index) {
  const own = each => each.curves.filter(curve => curve.label === label);
  const curves = own(frame);
  const [low, high] = range(fit.checked && curves.length > 0 ? curves : frames.flatMap(own));
  const x = axis(domain[0], domain[1], 0.02, LEFT, RIGHT);
  const y = axis(low, high, 0.06, BOTTOM, TOP, log.checked);
  const panel = add(panels, "g", { transform: `translate(0 ${index * HEIGHT})` });
  for (const { bands, colour } of shades) {
    const d = bands.map(([from, to]) => `M${x.at(from)} ${TOP}H${x.at(to)}V${BOTTOM}H${x.at(from)}z`);
    add(panel, "path", { class: "shade", d: d.join(""), fill: colour });
  }
  for (const tick of y.ticks) {
    add(panel, "path", { d: `M${LEFT} ${y.at(tick)}H${RIGHT}`, stroke: "#0000001a" });
    add(panel, "text", { x: LEFT - 6, y: y.at(tick) + 4, "text-anchor": "end" }, y.name(tick));
  }
  for (const tick of x.ticks) {
    add(panel, "path", { d: `M${x.at(tick)} ${BOTTOM}v4`, stroke: "#444" });
    add(panel, "text", { x: x.at(tick), y: BOTTOM + 17, "text-anchor": "middle" }, x.name(tick));
  }
  for (const { positions, colour, width } of lines) {
    const d = positions.map(position => `M${x.at(position)} ${TOP}V${BOTTOM}`);
    add(panel, "path", { class: "mark", d: d.join(""), stroke: colour, "stroke-width": width });
  }
  add(panel, "path", { d: `M${LEFT} ${TOP}H${RIGHT}V${BOTTOM}H${LEFT}z`, fill: "none", stroke: "#444" });
  add(panel, "text", { x: 4, y: (TOP + BOTTOM) / 2, "font-size": 15 }, label);
  add(panel, "text", { x: (LEFT + RIGHT) / 2, y: BOTTOM + 34, "font-size": 14 }, "x");
  for (const curve of curves) {
    const xs = unpack(grids[curve.grid]), values = unpack(curve);
    for (const sign of log.checked ? [1, -1] : [1]) {
      const ys = log.checked ? values.map(value => Math.max(low, Math.log10(sign * value || NaN))) : values;
      const drawn = k => !Number.isNaN(xs[k] + ys[k]);
      const d = xs.map((_, k) =>
        drawn(k) ? `${drawn(k - 1) ? "L" : "M"}${x.at(xs[k]).toFixed(1)} ${y.at(ys[k]).toFixed(1)}` : "").join("");
      add(panel, "path", {
        class: "curve", d, fill: "none", stroke: sign > 0 ? "#0072b2" : NEGATIVE,
        "stroke-width": 1.8, "stroke-linejoin": "round", "stroke-linecap": "round",
      });
      if (sign < 0 && d) add(panel, "text", { x: LEFT, y: BOTTOM + 34, fill: NEGATIVE }, "red is negative");
    }
  }
}

show(frame => {
  const chosen = field.selectedIndex > 0 ? [labels[field.selectedIndex - 1]] : labels;
  panels.setAttribute("viewBox", `0 0 ${WIDTH} ${chosen.length * HEIGHT}`);
  panels.replaceChildren();
  chosen.forEach((label, index) => drawPanel(frame, label, index));
}, [...lines, ...shades], labels.length > 1 ? ["all fields", ...labels] : []);
