// On every page. It fetches the evaluator and a rule's data only when a calculator is used, or a link names one.

(() => {
  const folder = document.currentScript.src;
  const panels = new WeakMap();

  async function open(form) {
    const [{ Panel }, response] = await Promise.all([import(new URL("panel.js", folder)), fetch(form.dataset.rules)]);
    if (!response.ok) throw new Error(response.statusText);
    return new Panel(form, await response.json());
  }

  async function use(form, action) {
    if (!panels.has(form)) panels.set(form, open(form));
    const panel = await panels.get(form).catch(() => {
      panels.delete(form);
      form.querySelector(".nv-calc-answer").textContent = form.dataset.notLoaded;
    });
    if (panel) action(panel);
  }

  const on = (type, action) =>
    document.addEventListener(type, (event) => {
      const form = event.target.closest?.("form[data-calculator]");
      if (!form) return;
      if (type === "submit") event.preventDefault();
      use(form, (panel) => action(panel, event.target));
    });

  on("focusin", () => {});
  on("input", (panel) => panel.edited());
  on("submit", (panel) => panel.calculate());
  on("click", (panel, target) => target.dataset.example && panel.fill(JSON.parse(target.dataset.example)));

  function restore() {
    const rule = new URLSearchParams(location.search).get("rule");
    const form = [...document.querySelectorAll("form[data-calculator]")].find(
      (each) => each.dataset.calculator === rule,
    );
    if (form) use(form, (panel) => panel.restore());
  }

  // Material announces each page through document$, also when it swaps one in without a load.
  if (window.document$) window.document$.subscribe(restore);
  else if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", restore);
  else restore();
})();
