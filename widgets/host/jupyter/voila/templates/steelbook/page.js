// Veils any verdict that is not that of the inputs in view, and brings a page that has lost its kernel back.
const LATE_MS = 200; // a quicker answer gets no veil, which would only flicker
const PRESENT_MS = 30000;
const VEILS = {
  typing: ["EDITING", "Press Enter to calculate."],
  opening: ["OPENING", "Reading the case in this link…"],
  late: ["WAIT", "Calculating these inputs…"],
  lost: ["STALE", "Not calculating. Your inputs are kept."],
};
const TROUBLES = {
  away: "The server does not answer. The page goes on when it does, with your inputs.",
  cut: "The connection was lost. The page comes back with your inputs as soon as it can.",
  dead: "It was idle too long, or its calculation stopped. It comes back with your inputs when you use it.",
};

const address = new Address();
const changedAt = new Map(); // calculators that have been changed, until Python has answered
let calculators = [];
let connection = null;
let typing = null;
let usedAt = 0;
let reviewing = 0;
let surveying = 0;
let leaving = false;

// Until a calculator has been handed its case, it would show the example's verdict.
document.documentElement.classList.toggle("sb-opening", address.unclaimed.length > 0);
document.documentElement.classList.toggle("sb-own", /\/calc\/[^/]+\/?$/.test(location.pathname));

function element(tag, className, text = "") {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

function veil(calculator, reason = "") {
  if ((calculator.dataset.veil ?? "") === reason) return;
  calculator.dataset.veil = reason;
  calculator.classList.toggle("sb-veiled", reason !== "");
  calculator.querySelector(".sb-veil")?.remove();
  if (!reason) return;
  const cover = element("div", "sb-veil");
  cover.setAttribute("role", "status");
  cover.append(element("span", "sb-status", VEILS[reason][0]), VEILS[reason][1]);
  calculator.querySelector(".sb-verdict-slot, .sb-explorer-figure").append(cover);
}

function banner(id, title, text, label, action) {
  const shown = document.getElementById(id);
  if ((shown?.dataset.text ?? "") === (text ?? "")) return;
  shown?.remove();
  if (!text) return;
  const made = Object.assign(element("div", "sb-banner"), { id });
  made.dataset.text = text;
  made.setAttribute("role", "alert");
  made.append(element("b", "", title), ` ${text}`, Object.assign(element("button", "", label), { onclick: action }));
  document.body.append(made);
}

function scroller() {
  const cells = document.getElementById("rendered_cells");
  return cells.scrollHeight > cells.clientHeight ? cells : document.scrollingElement;
}

function reload() {
  address.write();
  leaving = true;
  remember("scroll", { path: location.pathname, y: scroller().scrollTop });
  location.reload();
}

function remember(name, value) {
  try {
    if (value === undefined) return JSON.parse(sessionStorage.getItem(`sb-${name}`));
    sessionStorage.setItem(`sb-${name}`, JSON.stringify(value));
  } catch {
    // Storage may be forbidden.
  }
}

// A kernel that was ended for being idle stays ended until someone is there. A page that keeps failing stops trying.
function recover() {
  const wanted = connection.state === "cut" || Date.now() - usedAt < PRESENT_MS;
  const lately = (remember("recoveries") ?? []).filter(time => Date.now() - time < 60000);
  if (!wanted || !connection.reachable || document.hidden || lately.length >= 4) return;
  remember("recoveries", [...lately, Date.now()]);
  reload();
}

function adoptCalculators() {
  if (!connection.watching) return;
  for (const calculator of calculators.filter(found => !found.hasAttribute("data-opened"))) {
    const sent = address.adopt(calculator);
    if (sent === null) return; // two of a kind are told apart by their order
    calculator.dataset.opened = "";
    if (sent) {
      changedAt.set(calculator, Date.now());
      veil(calculator, "opening");
    }
  }
}

function review() {
  reviewing = clearTimeout(reviewing);
  if (leaving) return;
  adoptCalculators();
  const down = connection.state !== "up";
  // A widget sends its change a moment after the event, so a fresh change is not yet taken as answered.
  if (!down && connection.waited < 0 && [...changedAt.values()].every(time => Date.now() - time > 50)) {
    changedAt.clear();
    address.settle(typing.calculator);
  }
  for (const calculator of calculators) {
    const opening = calculator.dataset.veil === "opening" && (changedAt.has(calculator) || address.isOpening(calculator));
    const late = changedAt.has(calculator) && (connection.waited > LATE_MS || calculator.dataset.veil === "late");
    const editing = typing.calculator === calculator && !typing.box.closest(".sb-panel");
    veil(calculator, down ? "lost" : opening ? "opening" : editing ? "typing" : late ? "late" : "");
  }
  if (down || document.getElementById("sb-gone")) {
    for (const control of document.querySelectorAll(".sb-field, .sb-toolbar, .sb-panel")) control.inert = down;
  }
  if (!address.unclaimed.length) document.getElementById("sb-unused")?.remove();
  banner("sb-gone", "This page is no longer calculating.", TROUBLES[connection.state], "Reload now", reload);
  const tooLong = address.write() ? "" : "Save the case from the Report tab, since a reload would lose it.";
  banner("sb-long", "These inputs are too long for the page’s address.", tooLong, "Close", hideBanner);
  if (connection.lost) recover();
  if (changedAt.size) reviewSoon();
}

function reviewSoon() {
  // A veil is lifted promptly. Otherwise this waits, so as not to hold up the painting of a verdict.
  const lifting = calculators.some(({ dataset }) => dataset.veil === "late" || dataset.veil === "opening");
  reviewing ||= setTimeout(review, lifting ? 20 : 100);
}

function hideBanner({ target }) {
  target.parentElement.hidden = true;
}

function noteChange(control, text) {
  const calculator = control.closest(".sb-live");
  if (!calculator) return;
  const name = classAfter(control, "sb-input-");
  if (name && text !== undefined) address.edit(calculator, name, text);
  changedAt.set(calculator, Date.now());
  reviewSoon();
}

function watchControls() {
  typing = new Typing({
    typed(box) {
      noteChange(box, box.value);
      review();
    },
    entered(box) {
      const calculator = box.closest(".sb-live");
      if (calculator.dataset.veil === "typing") veil(calculator, "late");
      noteChange(box, box.value);
    },
  });
  on("click", ".sb-tabs button", tab => {
    const calculator = tab.closest(".sb-live");
    calculator.querySelector(".sb-output").scrollTop = 0;
    if (calculator.getBoundingClientRect().top < 0) calculator.scrollIntoView();
  });
  on("change", "select", list => {
    noteChange(list, list.closest(".sb-optional") && !list.selectedIndex ? "" : list.value);
  });
  on("click", "button", button => noteChange(button, button.closest(".sb-toggle") ? button.textContent.trim() : undefined));
}

// Also names the controls that ipywidgets leaves unnamed.
function watchSliders() {
  for (const handle of document.querySelectorAll(".noUi-handle:not([aria-label])")) {
    const label = (handle.closest(".sb-field") ?? handle.closest(".widget-slider"))?.querySelector(".widget-label");
    if (!label?.textContent) continue;
    const name = label.cloneNode(true);
    for (const line of name.querySelectorAll(".sb-if-not-stated, .sb-if-from-example")) line.remove();
    handle.setAttribute("aria-label", name.textContent);
    const slider = handle.closest(".noUi-target").noUiSlider;
    const entry = () => `${+slider.get(true).toPrecision(10)} ${classAfter(handle, "sb-unit-") ?? ""}`.trim();
    slider.on("slide.steelbook", () => noteChange(handle, entry()));
  }
  for (const button of document.querySelectorAll(".widget-toggle-button")) {
    button.setAttribute("aria-pressed", button.classList.contains("mod-active"));
  }
}

function surveySoon() {
  surveying ||= setTimeout(() => {
    surveying = 0;
    calculators = [...document.querySelectorAll(".sb-live")];
    watchSliders();
    review();
  }, 50);
}

function whenComplete() {
  const waiting = document.querySelector(".voila-skeleton-container, .sb-live:not([data-opened])");
  if (waiting || !connection.watching || !document.querySelector(".sb-header")) return void setTimeout(whenComplete, 300);
  const place = remember("scroll");
  remember("scroll", null);
  if (place?.path === location.pathname) scroller().scrollTop = place.y;
  // A calculator is drawn a little after its cell has run.
  setTimeout(() => {
    const names = address.unclaimed.slice(0, 5).join(", ").slice(0, 200);
    const text = names && `No calculator on this page takes ${names}. What is shown may not be the case that was meant.`;
    banner("sb-unused", "Part of this link was not used.", text, "Close", hideBanner);
  }, 3000);
}

addEventListener("DOMContentLoaded", () => {
  connection = new Connection(JSON.parse(document.getElementById("jupyter-config-data").textContent), reviewSoon);
  watchControls();
  new MutationObserver(changes => {
    typing.resume();
    // A result changes with every move of a slider and holds no control, and a search of the whole page is slow.
    if (changes.some(({ target }) => !target.closest(".widget-html, .widget-readout"))) surveySoon();
  }).observe(document.body, { childList: true, subtree: true });
  document.addEventListener("click", surveySoon);
  for (const type of ["pointermove", "pointerdown", "keydown", "wheel"]) {
    const used = () => ((usedAt = Date.now()), connection.lost && reviewSoon());
    document.addEventListener(type, used, { capture: true, passive: true });
  }
  surveySoon();
  whenComplete();
  // Voilà ends the kernel on leaving. That is no cut, unless the page then stays, or comes back from the cache.
  addEventListener("beforeunload", () => {
    leaving = true;
    setTimeout(() => ((leaving = false), reviewSoon()), 10000);
  });
  addEventListener("popstate", reviewSoon);
  addEventListener("pageshow", event => event.persisted && location.reload());
});
