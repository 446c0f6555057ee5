// The controls of a movie. The script that follows draws its frames, and calls show.
const [slider, play, time, field, fit, log, panels, legend, json] =
  ["slider", "play", "time", "field", "fit", "log", "panels", "legend", "movie-data"].map(id => document.getElementById(id));
const data = JSON.parse(json.textContent);
const frames = data.frames;
const last = frames.length - 1;
const NEGATIVE = "#e4002b";

const bytesOf = base64 => Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));

function add(parent, name, attributes, text = "") {
  const element = document.createElementNS(panels.namespaceURI, name);
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
  element.textContent = text;
  return parent.appendChild(element);
}

// A range with some room, as a map to pixels and its round ticks; of exponents, these are whole.
function axis(least, most, room, from, to, exponents = false) {
  const size = Math.max(Math.abs(least), Math.abs(most));
  const margin = size < 1e-89 ? 1 : most - least > 1e-9 * size ? room * (most - least) : 0.1 * size;
  const low = least - margin, high = most + margin;
  const rough = Math.max(exponents ? 1 : 0, (high - low) / Math.min(7, Math.abs(to - from) / 25));
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(lead => lead === 10 || lead * power >= rough);
  const ticks = [];
  for (let k = Math.ceil(low / step); k * step <= high; k++) ticks.push(Number((k * step).toPrecision(12)));
  const plain = step >= 1e-4 && step < 1e5;
  const name = tick => (exponents ? `1e${tick}` : plain || tick === 0 ? String(tick) : tick.toExponential());
  return {
    ticks,
    at: value => from + (to - from) * (value - low) / (high - low),
    name: tick => name(tick).replace("+", "").replaceAll("-", "−"),
  };
}

function show(paint, keys, fields) {
  let timer = null;

  function draw() {
    time.textContent = `t = ${frames[slider.value].time}`;
    slider.setAttribute("aria-valuetext", time.textContent);
    paint(frames[slider.value]);
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    play.textContent = "Play";
  }

  function start() {
    if (slider.valueAsNumber === last) slider.value = 0;
    draw();
    play.textContent = "Pause";
    timer = setInterval(() => {
      slider.stepUp();
      draw();
      if (slider.valueAsNumber === last) pause();
    }, Math.min(400, 8000 / frames.length));
  }

  for (const { label, colour, width } of keys) {
    const key = legend.appendChild(document.createElement("span"));
    const sample = key.appendChild(document.createElement("i"));
    Object.assign(sample.style, { background: colour, width: `${Math.ceil(width ?? 14)}px` });
    key.append(label);
  }
  field.append(...fields.map(name => new Option(name)));
  field.parentElement.hidden = fields.length < 2;
  slider.max = last;
  // A run that starts from nothing opens where there is something to see.
  const largest = Math.max(...frames.map(frame => frame.size));
  slider.value = data.atEnd ? last : frames.findIndex(frame => frame.size >= largest / 2);
  log.checked = data.log;
  slider.addEventListener("input", () => { pause(); draw(); });
  [field, fit, log].forEach(box => box.addEventListener("change", draw));
  play.addEventListener("click", () => (timer === null ? start() : pause()));
  draw();
}
