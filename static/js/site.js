// Conveniences only: every page works without them.

// A page that is waiting for a job reloads when what it shows has changed, unless someone is typing.
const waiting = document.querySelector("[data-poll]");
if (waiting) {
  let typed = false;
  document.addEventListener("input", () => { typed = true; });
  const poll = async () => {
    try {
      const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
      const now = page.querySelector("[data-poll]");
      if (!now && !typed) return location.reload();
      if (now && now.innerHTML !== waiting.innerHTML) waiting.innerHTML = now.innerHTML;
    } catch { /* the server is restarting; ask again */ }
    setTimeout(poll, 1000);
  };
  setTimeout(poll, 400);
}

for (const all of document.querySelectorAll("[data-select-all]")) {
  all.hidden = false;
  all.addEventListener("change", () => {
    for (const box of all.closest("table").querySelectorAll("tbody input[type=checkbox]")) box.checked = all.checked;
  });
}

document.addEventListener("click", (event) => {
  const menu = document.querySelector("details.more");
  if (menu && !menu.contains(event.target)) menu.open = false;
});

// A phone shows no scroll bar, so a table that is wider than its place says that there is more.
for (const box of document.querySelectorAll(".scroll, .letter .wide")) {
  const widths = new ResizeObserver(() =>
    requestAnimationFrame(() => box.classList.toggle("has-more", box.scrollWidth > box.clientWidth + 1)),
  );
  for (const part of [box, ...box.children]) widths.observe(part); // a table's width changes when its font arrives
}

document.querySelector(".error-summary")?.focus();
