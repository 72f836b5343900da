"use strict";
const EVERY = 2000, PATIENCE = 10000, SETTLE = 700, HOLD = 5000;
const URGENT = ".order, .request, .reminder, .escalation";
const title = document.title, wide = matchMedia("(min-width: 56rem)");
const feed = () => document.getElementById("feed");
const totals = (within) => [...within.querySelectorAll("details.summary")];
let movedAt = -SETTLE, unread = 0, pressedAt = -Infinity;

history.replaceState(null, "", "./"); // so that reloading does not post again
const fit = () => totals(feed()).forEach((each) => { each.open = wide.matches; });
wide.addEventListener("change", fit);
fit();

// A tap that lands just after the messages have moved may be on another button than was meant.
document.addEventListener("click", (event) => {
  const unsure = performance.now() - movedAt < SETTLE && event.target.closest("#feed button") !== null;
  if (unsure) event.preventDefault();
  document.getElementById("moved").hidden = !unsure;
}, true);

// Nothing moves under a finger that is down, or has only just lifted.
document.addEventListener("pointerdown", () => { pressedAt = performance.now(); }, true);
for (const type of ["pointerup", "pointercancel"]) {
  document.addEventListener(type, () => { pressedAt = performance.now() - HOLD + SETTLE; }, true);
}

document.addEventListener("keydown", (event) => {
  const composing = event.isComposing || event.keyCode === 229; // Enter also ends a kanji conversion
  if (event.key === "Enter" && !event.shiftKey && !composing && event.target.matches("textarea")) {
    event.preventDefault();
    event.target.form.requestSubmit();
  }
});

addEventListener("focus", () => { unread = 0; document.title = title; });

function sound() {
  const audio = new AudioContext(), tone = audio.createOscillator();
  tone.frequency.value = 880;
  tone.connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.4);
  setTimeout(() => audio.close(), 1000);
}

function show(html) {
  const old = feed(), fresh = new DOMParser().parseFromString(html, "text/html").getElementById("feed");
  const listed = (within) => [...within.querySelectorAll(".cards .card")];
  const numbers = (within) => listed(within).map((card) => card.dataset.number);
  const known = numbers(old), open = totals(old).map((each) => each.open);
  const arrived = listed(fresh).filter((card) => !known.includes(card.dataset.number));
  const top = () => old.querySelector(".cards").offsetTop, before = top();
  const moves = known.join() !== numbers(fresh).join();
  totals(fresh).forEach((each, n) => { each.open = open[n] ?? wide.matches; });
  for (const part of moves ? [".totals", ".cards"] : [".totals"]) {
    old.querySelector(part).replaceWith(fresh.querySelector(part));
  }
  old.dataset.version = fresh.dataset.version;
  if (moves || top() !== before) movedAt = performance.now();
  if (arrived.length) document.getElementById("arrived").textContent = arrived[0].querySelector("h2").textContent;
  if (arrived.length && !document.hasFocus()) document.title = `(${unread += arrived.length}) ${title}`;
  if (arrived.some((card) => card.matches(URGENT))) sound();
}

async function ask() {
  let heard = false;
  try {
    const answer = await fetch(`news?version=${feed().dataset.version}`, { signal: AbortSignal.timeout(PATIENCE) });
    if (answer.status === 401) return location.assign("./");
    const html = answer.status === 200 ? await answer.text() : "";
    if (html && performance.now() - pressedAt > HOLD) show(html);
    heard = answer.ok;
  } catch {
    // The banner says so, and it is asked again.
  }
  document.getElementById("offline").hidden = heard;
  setTimeout(ask, EVERY);
}
setTimeout(ask, 300);
