const EVERY_MS = 5000;
const STALE_MS = 15000;
const banner = document.getElementById("stale");
let heard = Date.now();
let ended = false;

async function refresh() {
  try {
    const answer = await fetch(location.href, { signal: AbortSignal.timeout(EVERY_MS) });
    const main = new DOMParser().parseFromString(await answer.text(), "text/html").querySelector("main");
    // Without a main it is a proxy's page, not the board.
    if (main && (answer.ok || answer.status === 404)) {
      banner.querySelector("time").textContent = main.querySelector("time").textContent;
      document.querySelector("main").replaceWith(main);
      heard = Date.now();
      ended = !answer.ok;
    }
  } catch {
    // The banner says so.
  }
  fit();
  mark();
  if (!ended) setTimeout(refresh, EVERY_MS);
}

function mark() {
  banner.hidden = ended || Date.now() - heard < STALE_MS;
  document.body.classList.toggle("stale", !banner.hidden);
}

// Nobody scrolls a wall screen.
function fit() {
  const root = document.documentElement;
  root.style.fontSize = "";
  const usual = parseFloat(getComputedStyle(root).fontSize);
  for (let size = usual; innerWidth >= 1000 && root.scrollHeight > innerHeight && size > usual * 0.7; size *= 0.97) {
    root.style.fontSize = `${size}px`;
  }
}

fit();
addEventListener("resize", fit);
setTimeout(refresh, EVERY_MS);
setInterval(mark, 1000);
document.addEventListener("visibilitychange", mark);
