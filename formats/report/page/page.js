// @ts-check
"use strict";

/**
 * @param {string} tag
 * @param {string} text
 * @param {Record<string, string>} attributes
 * @returns {HTMLElement}
 */
function element(tag, text, attributes) {
  const made = document.createElement(tag);
  made.textContent = text;
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

/**
 * Turns a run of steps into tabs that show one step at a time.
 * @param {Element} player
 * @param {number} number
 */
function makePlayable(player, number) {
  const steps = [...player.children];
  const list = element("div", "", {
    role: "tablist", "aria-orientation": "vertical", "aria-label": "Steps",
  });
  const tabs = steps.map((step, index) => {
    step.id = `step-${number}-${index}`;
    step.setAttribute("role", "tabpanel");
    step.setAttribute("aria-labelledby", `tab-${number}-${index}`);
    return element("button", step.querySelector("h4")?.textContent ?? "", {
      id: `tab-${number}-${index}`, role: "tab", "aria-controls": step.id,
    });
  });
  let current = 0;

  /** @param {number} wanted */
  function show(wanted) {
    current = Math.max(0, Math.min(steps.length - 1, wanted));
    tabs.forEach((tab, index) => {
      tab.setAttribute("aria-selected", String(index === current));
      tab.tabIndex = index === current ? 0 : -1;
      steps[index].classList.toggle("current", index === current);
    });
  }

  tabs.forEach((tab, index) => tab.addEventListener("click", () => show(index)));
  list.addEventListener("keydown", (event) => {
    const wanted = {
      ArrowDown: current + 1, ArrowRight: current + 1,
      ArrowUp: current - 1, ArrowLeft: current - 1,
      Home: 0, End: steps.length - 1,
    }[event.key];
    if (wanted === undefined || hasModifier(event)) return;
    event.preventDefault();
    show(wanted);
    tabs[current].focus();
  });
  list.append(...tabs);
  player.prepend(list);
  player.classList.add("playable");
  show(0);
}

/**
 * @param {KeyboardEvent} event
 * @returns {boolean}
 */
function hasModifier(event) {
  return event.altKey || event.ctrlKey || event.metaKey;
}

/** @param {number} direction 1 for the next finding, -1 for the one before. */
function moveToFinding(direction) {
  const findings = [...document.querySelectorAll("article")];
  const here = findings.findIndex((finding) => finding.contains(document.activeElement));
  const target = findings[here < 0 ? 0 : here + direction];
  if (!target) return;
  const tab = /** @type {?HTMLElement} */ (target.querySelector("[aria-selected=true]"));
  (tab ?? target).focus({ preventScroll: true });
  target.scrollIntoView();
}

document.querySelectorAll(".player").forEach(makePlayable);
if (document.querySelector("article")) {
  const keys = "Keys: J and K move between findings; the arrows, Home and End between steps. " +
    "The front task is on the left, and each task's top activity is uppermost.";
  document.querySelector("header")?.append(element("p", keys, { class: "keys" }));
}
document.addEventListener("keydown", (event) => {
  const begins = event.key === "ArrowRight" && document.activeElement === document.body;
  const direction = begins ? 1 : { j: 1, k: -1 }[event.key.toLowerCase()];
  if (direction && !hasModifier(event)) moveToFinding(direction);
});
