// A browser drops the focus to the top of the page when a button removes or disables itself. This keeps it near.

/** The parts of the page within which the focus stays. */
const PARTS = ".view, .model-pane, dialog";

/** The control that has the focus, and then what it lies in, as far as its part of the page. */
let trail: Element[] = [];

export function keepFocus(): void {
  addEventListener("focusin", (event) => {
    trail = event
      .composedPath()
      .filter((step): step is Element => step instanceof Element && step.closest(PARTS) !== null);
    if (trail.length === 0) trail = [event.target as Element];
  });
  // A reader who clicks on nothing has left the control, and is not to be brought back when it goes.
  addEventListener("focusout", () =>
    queueMicrotask(() => {
      if (trail.length > 0 && !isLost(trail[0]) && document.activeElement === document.body) trail = [];
    }),
  );
  new MutationObserver(recover).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ["disabled"],
  });
}

/** Moves the focus to the table that is picked from, if the view has one, and otherwise to the view. */
export function focusView(): void {
  const grid = document.querySelector<HTMLElement>('.view [role="grid"] [tabindex="0"]');
  if (grid) grid.focus();
  else rest(document.querySelector(".view"));
}

function isLost(control: Element): boolean {
  return !control.isConnected || control.matches(":disabled");
}

function recover(): void {
  const [control, ...around] = trail;
  if (!control || !isLost(control) || ![document.body, control].includes(document.activeElement as Element))
    return;
  rest(around.find(({ isConnected }) => isConnected) ?? document.querySelector(".view"));
}

/** Puts the focus on what is not a control, so that the next Tab goes on from there. */
function rest(place: Element | null): void {
  if (!(place instanceof HTMLElement)) return;
  if (place.tabIndex < 0 && !place.hasAttribute("tabindex")) {
    place.tabIndex = -1;
    place.dataset.resting = "";
    const release = (): void => ["tabindex", "data-resting"].forEach((name) => place.removeAttribute(name));
    place.addEventListener("blur", release, { once: true });
  }
  place.focus({ preventScroll: true });
}
