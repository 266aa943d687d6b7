// The header's buttons, and what keeps the pages usable by keyboard.
(() => {
  "use strict";

  // The calculator keeps its inputs in the address, so the link is completed only when it is about to be used.
  const language = document.querySelector(".nv-language");
  const counterpart = language.getAttribute("href");
  for (const event of ["focus", "pointerdown", "click"]) {
    language.addEventListener(event, () => (language.href = counterpart + location.search + location.hash));
  }

  document.querySelector(".nv-scheme").addEventListener("click", () => {
    const scheme = document.body.dataset.mdColorScheme === "slate" ? "default" : "slate";
    document.body.dataset.mdColorScheme = scheme;
    try {
      localStorage.setItem("normavial-scheme", scheme);
    } catch {
      // Without storage, the choice lasts for this page.
    }
  });

  const drawer = document.getElementById("__drawer");
  const opener = document.querySelector(".nv-drawer");
  const menu = document.getElementById("nv-menu");
  const current = menu.querySelector("[aria-current]") || menu.querySelector("a");
  drawer.addEventListener("change", () => {
    opener.setAttribute("aria-expanded", drawer.checked);
    (drawer.checked ? current : opener).focus();
  });
  opener.addEventListener("click", () => drawer.click());
  document.addEventListener("keydown", (event) => event.key === "Escape" && drawer.checked && drawer.click());

  // A wide table scrolls under its keys, unless they would leave no room for the cells.
  function pinKeys(box) {
    const lefts = [0];
    for (const key of box.querySelectorAll("thead .nv-key")) lefts.push(lefts.at(-1) + key.offsetWidth);
    const pinned = box.scrollWidth > box.clientWidth && lefts.pop() < 0.6 * box.clientWidth;
    for (const row of box.querySelectorAll("tr")) {
      const keys = row.querySelectorAll(".nv-key");
      keys.forEach((key, place) => (key.style.left = pinned ? `${lefts.at(place - keys.length)}px` : ""));
    }
  }

  addEventListener("load", () => {
    const sidebar = menu.closest(".md-sidebar__scrollwrap");
    sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
    for (const box of document.querySelectorAll(".nv-scroll, .nv-formula")) {
      // A faded edge says that more columns lie beyond it.
      const hint = () => box.classList.toggle("nv-wide", box.scrollWidth - box.clientWidth - box.scrollLeft > 2);
      box.addEventListener("scroll", hint, { passive: true });
      new ResizeObserver(() => {
        if (box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight) box.tabIndex = 0;
        hint();
        pinKeys(box);
      }).observe(box);
    }
  });
})();
